namespace SbmlTools;

/// <summary>The <see cref="SbmlLayout.Details"/> of an SBGN map.</summary>
public sealed class SbgnMap
{
    internal SbgnMap(bool isActivityFlow) => IsActivityFlow = isActivityFlow;

    /// <summary>ProcessDescription or ActivityFlow.</summary>
    public string Language => IsActivityFlow ? "ActivityFlow" : "ProcessDescription";

    internal bool IsActivityFlow { get; }

    public override string ToString() => $"SBGN {Language}";
}

/// <summary>The <see cref="SbmlGlyph.Details"/> of an SBGN glyph or arc.</summary>
public sealed class SbgnObject
{
    internal SbgnObject(string kind) => Class = kind;

    /// <summary>The class in the file's words, such as <c>macromolecule</c> or <c>catalysis</c>.</summary>
    public string Class { get; }

    public string? Orientation { get; internal init; }

    /// <summary>For a submap, the id of the map that it stands for.</summary>
    public string? MapRef { get; internal init; }

    /// <summary>For a terminal, the id of its tag in that map.</summary>
    public string? TagRef { get; internal init; }

    /// <summary>The text in the clone marker.</summary>
    public string? CloneLabel { get; internal set; }

    /// <summary>In Activity Flow, the kind of entity whose shape a unit of information has.</summary>
    public string? Entity { get; internal set; }

    public override string ToString() => Class;
}
