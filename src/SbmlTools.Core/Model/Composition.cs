namespace SbmlTools.Model;

/// <summary>How the models of a file are put together from one another.</summary>
internal sealed record Composition(
    SbmlList<SbmlSubmodel> Submodels,
    SbmlList<SbmlPort> Ports,
    SbmlList<SbmlReplacement> Replacements
)
{
    public static Composition None { get; } =
        new(SbmlList<SbmlSubmodel>.Empty, SbmlList<SbmlPort>.Empty, SbmlList<SbmlReplacement>.Empty);
}
