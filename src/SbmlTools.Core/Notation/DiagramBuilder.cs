namespace SbmlTools.Notation;

/// <summary>Gathers the glyphs of a diagram and their looks. Glyphs that look alike share one Render style.</summary>
internal sealed class DiagramBuilder(string styleId, IEnumerable<string> idsInFile)
{
    private readonly IdPool ids = new(idsInFile);
    private readonly HashSet<string> added = [];
    private readonly Dictionary<RenderGroup, Style> styles = [];
    private readonly Dictionary<Gradient, string> gradients = [];

    public List<SbmlGlyph> Glyphs { get; } = [];

    public RenderInformation Render { get; } = new(styleId) { ProgramName = RenderInformation.OwnProgram };

    /// <summary>An id for a glyph that has none in the file.</summary>
    public string NewId(string wanted) => ids.Take(wanted);

    /// <summary>Adds a glyph. Styles go by id, so a second glyph with one id is renamed.</summary>
    public SbmlGlyph Add(SbmlGlyph glyph, RenderGroup look)
    {
        if (glyph.Id.Length == 0 || !added.Add(glyph.Id))
            added.Add(glyph.Id = ids.Take(glyph.Id.Length == 0 ? "glyph" : glyph.Id));
        if (!styles.TryGetValue(look, out var style))
            Render.Styles.Add(styles[look] = style = new Style($"{Render.Id}_style{Numbers.Whole(styles.Count + 1)}", look));
        style.Ids.Add(glyph.Id);
        Glyphs.Add(glyph);
        return glyph;
    }

    public SbmlGlyph Add(SbmlGlyph glyph, Presentation look, params IEnumerable<RenderShape> shapes) => Add(glyph, new RenderGroup(look, shapes));

    public SbmlGlyph AddLink(SbmlGlyph owner, SbmlGlyph? target, LinkRole role, Curve curve, Presentation look, GlyphMeaning? meaning = null, string? id = null) => Add(
        new(id ?? NewId($"{owner.Id}_{target?.Id ?? "link"}"), GlyphKind.Link)
        {
            Parent = owner,
            Target = target,
            ModelId = target?.ModelId,
            TypedRole = role,
            Curve = curve,
            Meaning = meaning ?? GlyphMeaning.None,
            Position = owner.Position,
        },
        look);

    public void AddLabel(SbmlGlyph owner, string? text, Box box, Presentation look, IReadOnlyList<ScriptRun>? scripts = null)
    {
        if (string.IsNullOrWhiteSpace(text))
            return;
        Add(
            new(NewId(owner.Id + "_label"), GlyphKind.Text)
            {
                Parent = owner,
                ModelId = owner.ModelId,
                Label = text,
                Bounds = box,
                Meaning = scripts is { Count: > 0 } ? new() { Scripts = scripts } : GlyphMeaning.None,
                Position = owner.Position,
            },
            look);
    }

    /// <summary>Defines a line ending the first time that it is asked for, and gives its id.</summary>
    public string Ending(string id, Func<LineEnding> create)
    {
        if (!Render.LineEndings.ContainsKey(id))
            Render.LineEndings[id] = create();
        return id;
    }

    public string Paint(Gradient gradient)
    {
        if (!gradients.TryGetValue(gradient, out var id))
            Render.Gradients[gradients[gradient] = id = $"{Render.Id}_gradient{Numbers.Whole(gradients.Count + 1)}"] = gradient;
        return id;
    }

    public SbmlLayout ToLayout(string id, DiagramFormat format, Network network) => new(id, format, network, Glyphs) { IsComplete = true, LocalStyles = [Render] };
}
