using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools;

/// <summary>
/// A named look in which a layout can be drawn: in SBML Render's words, a render information.
/// </summary>
public sealed class SbmlStyle
{
    private readonly SbmlLayout layout;

    private SbmlStyle(SbmlLayout layout, RenderInformation information)
    {
        this.layout = layout;
        Information = information;
    }

    public string Id => Information.Id;
    public string? Name => Information.Name;

    /// <summary>Local if it belongs to the layout, Global if to all the layouts of the file.</summary>
    public string Scope => layout.LocalStyles.Contains(Information) ? "Local" : "Global";

    /// <summary>Whether the layout is drawn in this style when none is named.</summary>
    public bool IsDefault => StyleSheet.DefaultOf(layout) == Information;

    /// <summary>The id of the style that this one builds on.</summary>
    public string? BasedOn => Information.Reference;

    public string? Program => Information.ProgramName;
    public string LayoutId => layout.Id;
    public string? Path => layout.Path;

    internal RenderInformation Information { get; }

    /// <summary>The styles of a layout, local ones first.</summary>
    public static IReadOnlyList<SbmlStyle> Of(SbmlLayout layout) =>
        [.. layout.LocalStyles.Concat(layout.GlobalStyles).Select(i => new SbmlStyle(layout, i))];

    public override string ToString() => Id;
}
