using SbmlTools.Diagnostics;
using SbmlTools.Maths;

namespace SbmlTools.Model;

/// <summary>A formula of the model, which is decoded from the file only when it is asked for.</summary>
internal sealed class StoredFormula
{
    private readonly IModelSource? source;
    private readonly SourcePosition position;
    private string? text;

    public StoredFormula(IModelSource source, SourcePosition position)
    {
        this.source = source;
        this.position = position;
    }

    /// <summary>For a file that has its formulas as infix text.</summary>
    public StoredFormula(string text) => this.text = text;

    /// <summary>Infix text. Null if the markup holds no formula.</summary>
    public string? Text => text ??= source?.ReadFormula(position);

    /// <summary>The text that is the same for all spellings of the formula's numbers.</summary>
    public string? Canonical =>
        source is null ? InfixWriter.Normalize(text!) : source.ReadFormula(position, isCanonical: true);
}
