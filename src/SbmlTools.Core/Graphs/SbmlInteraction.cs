using SbmlTools.Graphs;

namespace SbmlTools;

/// <summary>An edge of the signed network: what one species does to another through one reaction.</summary>
public sealed class SbmlInteraction
{
    private readonly Cause cause;
    private readonly SbmlElement reaction;

    internal SbmlInteraction(GraphNode source, GraphNode target, Cause cause, SbmlElement reaction)
    {
        SourceNode = source;
        TargetNode = target;
        this.cause = cause;
        this.reaction = reaction;
    }

    /// <summary>The id of the species that acts.</summary>
    public string Source => SourceNode.Id;

    /// <summary>The id of the species that is acted on.</summary>
    public string Target => TargetNode.Id;

    /// <summary>
    /// Production, from a reactant to a product. Otherwise what the source does to the amount of the target:
    /// Activation, Inhibition or, where the file gives no sign, Modulation.
    /// </summary>
    public string Effect => cause.Effect.ToString();

    /// <summary>The id of the reaction or the transition.</summary>
    public string Reaction => reaction.Id;

    /// <summary>1 for Production and Activation, -1 for Inhibition and 0 for Modulation.</summary>
    public int Sign => cause.Sign;

    /// <summary>The name of the source, or its id if it has none.</summary>
    public string SourceName => SourceNode.Name;

    public string TargetName => TargetNode.Name;

    /// <summary>
    /// The source's part as the file states it: Reactant, Product, Modifier, Catalysis, NegativeInfluence and
    /// so on.
    /// </summary>
    public string Role => cause.Role;

    /// <summary>The logic gate that the source feeds, if any: And, Or, Not, Delay or Unknown.</summary>
    public string? Gate => cause.Gate?.ToString();

    public string? Path => reaction.Path;

    internal GraphNode SourceNode { get; }
    internal GraphNode TargetNode { get; }

    public override string ToString() => $"{Source} -> {Target} ({Effect}, {Reaction})";
}
