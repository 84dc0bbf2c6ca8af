using SbmlTools.Compatibility;
using SbmlTools.Files;
using SbmlTools.Model;

namespace SbmlTools.Documents;

/// <summary>
/// A file and what was read from it. The tools work on this, and users hold it as an <c>SbmlDocument</c>.
/// It never changes: an edit writes new bytes and reads them as a new document.
/// </summary>
internal sealed class Document(FileFormat format, byte[] bytes, DocumentContent content)
{
    public FileFormat Format => format;

    /// <summary>What saving the document writes.</summary>
    public byte[] Bytes => bytes;

    public Network Network => content.Network;
    public IReadOnlyList<SbmlLayout> Layouts => content.Layouts;
    public int? Level => content.Level;
    public int? Version => content.Version;
    public DocumentOrigin Origin => Network.Source.Origin;

    /// <summary>What a model can state in this format and level.</summary>
    public ModelFeatures Features => format.FeaturesAt(Level);

    /// <summary>The <see cref="Notices"/>, and then what was repaired or guessed in reading.</summary>
    public required IReadOnlyList<SbmlDiagnostic> Diagnostics { get; init; }

    /// <summary>The diagnostics that tell how the document was made, such as a conversion's losses.</summary>
    public required IReadOnlyList<SbmlDiagnostic> Notices { get; init; }

    /// <summary>Whether a layout was read from this document, or was made for its model.</summary>
    public bool Owns(SbmlLayout layout) => layout.Network.Source == Network.Source;

    public bool HasSameDiagramFormatsAs(Document other)
    {
        var formats = Layouts.Select(layout => layout.TypedFormat).ToHashSet();
        return formats.SetEquals(other.Layouts.Select(layout => layout.TypedFormat));
    }

    /// <summary>The layout that is used when none is named. Null if no layout has glyphs.</summary>
    public SbmlLayout? FindMainLayout() => BestOf(Layouts.Where(layout => layout.Glyphs.Count > 0));

    public SbmlLayout? BestOf(IEnumerable<SbmlLayout> candidates)
    {
        // Ranking goes over every glyph, which the usual file with one layout is spared.
        if (Layouts.Count == 1)
            return candidates.FirstOrDefault();

        return candidates
            .OrderBy(layout => layout.IsAuxiliary)
            .ThenBy(layout => layout.IsStale)
            .ThenBy(layout => layout.IsHeap)
            .ThenByDescending(CountGlyphsButTexts)
            .ThenByDescending(KeepsItsWholeLook)
            .FirstOrDefault();
    }

    /// <summary>Formats differ in how many texts they need for the same picture.</summary>
    private static int CountGlyphsButTexts(SbmlLayout layout) =>
        layout.Glyphs.Count(glyph => glyph.TypedKind != GlyphKind.Text);

    private bool KeepsItsWholeLook(SbmlLayout layout) =>
        layout.IsComplete && format.TraitsOf(layout.TypedFormat).HoldsAnyLook;
}
