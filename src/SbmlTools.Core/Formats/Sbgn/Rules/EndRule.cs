namespace SbmlTools.Formats.Sbgn.Rules;

/// <summary>What one end of an arc may be.</summary>
/// <param name="Id">libSBGN's id for the rule.</param>
/// <param name="Wanted">The same in words, for the message.</param>
internal sealed record EndRule(string Id, string Wanted)
{
    /// <summary>The classes of the glyphs that the arc may name.</summary>
    public string[] Glyphs { get; init; } = [];

    /// <summary>The classes of the glyphs, or arcs, whose ports it may name.</summary>
    public string[] PortsOf { get; init; } = [];
}
