using SbmlTools.Diagnostics;
using SbmlTools.Files;

namespace SbmlTools.Model;

/// <summary>The file behind a model. It decodes the bulky parts, which few callers want, on demand.</summary>
internal interface IModelSource
{
    DocumentOrigin Origin { get; }

    string? ReadNotes(SourcePosition position);

    /// <summary>
    /// A formula as infix text. The canonical form is the same for all spellings of its numbers.
    /// </summary>
    string? ReadFormula(SourcePosition position, bool isCanonical = false);

    IReadOnlyList<CrossReference> ReadCrossReferences(SourcePosition position);
}

internal readonly record struct CrossReference(string Qualifier, string Uri);
