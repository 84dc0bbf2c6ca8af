namespace SbmlTools;

/// <summary>The file behind a model. It decodes the bulky parts, which few callers want, on demand.</summary>
internal interface IModelSource
{
    string? Path { get; }

    string? ReadNotes(SourcePosition position);

    string? ReadFormula(SourcePosition position);

    IEnumerable<CrossReference> ReadCrossReferences(SourcePosition position);
}

internal readonly record struct CrossReference(string Qualifier, string Uri);
