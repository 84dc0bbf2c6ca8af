using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Notation;

/// <summary>
/// Gathers the glyphs of a diagram and their looks. Glyphs that look alike share one Render style.
/// </summary>
internal sealed class DiagramBuilder(string styleId, IEnumerable<string> idsInFile)
{
    private readonly IdPool ids = new(idsInFile);

    /// <summary>Ids that are in use but that no glyph has yet.</summary>
    private readonly HashSet<string> promised = [.. idsInFile];

    private readonly Dictionary<RenderGroup, Style> styles = [];
    private readonly Dictionary<Gradient, string> gradients = [];

    public List<SbmlGlyph> Glyphs { get; } = [];

    public RenderInformation Render { get; } = new(styleId) { ProgramName = RenderInformation.OwnProgram };

    /// <summary>An id for a glyph that has none in the file.</summary>
    public string NewId(string wanted)
    {
        var id = ids.Take(wanted);
        promised.Add(id);
        return id;
    }

    /// <summary>Makes room, which spares a large map the growing of its tables.</summary>
    public void Expect(int glyphCount)
    {
        ids.Expect(glyphCount);
        Glyphs.EnsureCapacity(glyphCount);
    }

    /// <summary>
    /// The one style with a look. Finding it compares the whole look, so a caller with many alike keeps it.
    /// </summary>
    public Style StyleOf(RenderGroup look)
    {
        if (styles.TryGetValue(look, out var style))
            return style;

        // It gets its id when a glyph first uses it.
        style = new Style(id: null, look) { SoleIn = Render };
        styles[look] = style;
        return style;
    }

    public Style StyleOf(Presentation look) => StyleOf(new RenderGroup(look));

    /// <summary>Adds a glyph. Styles go by id, so a second glyph with one id is renamed.</summary>
    public SbmlGlyph Add(SbmlGlyph glyph, Style style)
    {
        if (glyph.Id.Length == 0)
            glyph.Id = ids.Take("glyph");
        else if (!TryClaim(glyph.Id))
            glyph.Id = ids.Take(glyph.Id);
        return AddAsItIs(glyph, style);
    }

    public SbmlGlyph Add(SbmlGlyph glyph, RenderGroup look) => Add(glyph, StyleOf(look));

    public SbmlGlyph Add(SbmlGlyph glyph, Presentation look, params IEnumerable<RenderShape> shapes) =>
        Add(glyph, new RenderGroup(look, shapes));

    public SbmlGlyph AddLink(
        SbmlGlyph owner,
        SbmlGlyph? target,
        LinkRole role,
        Curve curve,
        Presentation look,
        GlyphMeaning? meaning = null,
        string? id = null
    ) => AddLink(owner, target, role, curve, StyleOf(look), meaning, id);

    public SbmlGlyph AddLink(
        SbmlGlyph owner,
        SbmlGlyph? target,
        LinkRole role,
        Curve curve,
        Style style,
        GlyphMeaning? meaning = null,
        string? id = null
    )
    {
        var link = new SbmlGlyph(id ?? ids.Take(owner.Id + "_" + (target?.Id ?? "link")), GlyphKind.Link)
        {
            Parent = owner,
            Target = target,
            ModelId = target?.ModelId,
            TypedRole = role,
            Curve = curve,
            Meaning = meaning ?? GlyphMeaning.None,
            Position = owner.Position,
        };
        return id is null ? AddAsItIs(link, style) : Add(link, style);
    }

    public void AddLabel(
        SbmlGlyph owner,
        string? text,
        Box box,
        Presentation look,
        IReadOnlyList<ScriptRun>? scripts = null
    ) => AddLabel(owner, text, box, StyleOf(look), scripts);

    public void AddLabel(
        SbmlGlyph owner,
        string? text,
        Box box,
        Style style,
        IReadOnlyList<ScriptRun>? scripts = null
    )
    {
        if (string.IsNullOrWhiteSpace(text))
            return;
        var label = new SbmlGlyph(ids.Take(owner.Id + "_label"), GlyphKind.Text)
        {
            Parent = owner,
            ModelId = owner.ModelId,
            Label = text,
            Bounds = box,
            Meaning = scripts is { Count: > 0 } ? new() { Scripts = scripts } : GlyphMeaning.None,
            Position = owner.Position,
        };
        AddAsItIs(label, style);
    }

    /// <summary>Defines a line ending the first time that it is asked for, and gives its id.</summary>
    public string Ending(string id, Func<LineEnding> create)
    {
        if (!Render.LineEndings.ContainsKey(id))
            Render.LineEndings[id] = create();
        return id;
    }

    /// <summary>Defines a gradient the first time that it is asked for, and gives its id.</summary>
    public string Paint(Gradient gradient)
    {
        if (gradients.TryGetValue(gradient, out var id))
            return id;
        id = $"{Render.Id}_gradient{Numbers.Whole(gradients.Count + 1)}";
        gradients[gradient] = id;
        Render.Gradients[id] = gradient;
        return id;
    }

    public SbmlLayout ToLayout(string id, DiagramFormat format, Network network) =>
        new(id, format, network, Glyphs) { IsComplete = true, LocalStyles = [Render] };

    private bool TryClaim(string id) => promised.Remove(id) || ids.Reserve(id);

    private SbmlGlyph AddAsItIs(SbmlGlyph glyph, Style style)
    {
        if (style.Id is null)
        {
            Render.Styles.Add(style);
            style.Id = $"{Render.Id}_style{Numbers.Whole(Render.Styles.Count)}";
        }
        style.Ids.Add(glyph.Id);
        glyph.OwnStyle = style;
        Glyphs.Add(glyph);
        return glyph;
    }
}
