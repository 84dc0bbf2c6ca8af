namespace SbmlTools;

public sealed class SbmlConversionOptions
{
    /// <summary>
    /// The SBML level to write, 2 or 3. Null keeps the level unless the target needs another.
    /// </summary>
    public int? Level { get; set; }

    /// <summary>
    /// The one layout to convert. Null converts the main one and, where the target can hold several, the
    /// others too.
    /// </summary>
    public SbmlLayout? Layout { get; set; }

    /// <summary>Keeps the source diagram's annotation beside the new one.</summary>
    public bool KeepSource { get; set; }

    /// <summary>Fails if the writer reports a loss.</summary>
    public bool Strict { get; set; }
}
