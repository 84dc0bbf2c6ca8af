using SbmlTools.Diagnostics;
using SbmlTools.Geometry;

namespace SbmlTools.Styles;

[Flags]
internal enum GlyphTypes
{
    None = 0,
    CompartmentGlyph = 1,
    SpeciesGlyph = 2,
    ReactionGlyph = 4,
    SpeciesReferenceGlyph = 8,
    TextGlyph = 16,
    GeneralGlyph = 32,
    GraphicalObject = 64,
    Any = 127,
}

internal sealed record LineEnding(Box Box, RenderGroup Group, bool Rotates = true);

/// <summary>A look, and the glyphs it is for.</summary>
internal sealed class Style(string? id, RenderGroup group)
{
    public string? Id { get; set; } = id;

    /// <summary>Set where this is the only style of that render information with any of its ids.</summary>
    public RenderInformation? SoleIn { get; init; }

    public RenderGroup Group { get; set; } = group;
    public List<string> Ids { get; init; } = [];
    public IReadOnlyList<string> Roles { get; init; } = [];
    public GlyphTypes Types { get; init; }
    public SourcePosition Position { get; init; }
}

/// <summary>One named set of colours, gradients, line endings and styles.</summary>
internal sealed class RenderInformation(string id)
{
    /// <summary>The program name on render information that this library makes.</summary>
    public const string OwnProgram = "SbmlTools";

    public string Id { get; } = id;
    public string? Name { get; set; }
    public string? ProgramName { get; set; }
    public string? ProgramVersion { get; set; }

    /// <summary>
    /// Whether its list says that it follows version 1 of the specification, or a later one.
    /// </summary>
    public bool StatesVersion { get; set; }

    /// <summary>The id of the render information that this one builds on.</summary>
    public string? Reference { get; set; }

    public string? Background { get; set; }

    /// <summary>The file's values for attributes that a style leaves out.</summary>
    public Presentation Defaults { get; set; } = Presentation.Unset;

    public string? DefaultBackground { get; set; }
    public SourcePosition Position { get; set; }
    public Dictionary<string, Color> Colors { get; } = [];
    public Dictionary<string, Gradient> Gradients { get; } = [];
    public Dictionary<string, LineEnding> LineEndings { get; } = [];
    public List<Style> Styles { get; private set; } = [];

    /// <summary>
    /// The same, with its lists of ids cut down to some, and without the styles that are then for nothing.
    /// </summary>
    public RenderInformation For(HashSet<string> ids)
    {
        var copy = (RenderInformation)MemberwiseClone();
        copy.Styles = [];
        foreach (var style in Styles)
        {
            var keptIds = style.Ids.FindAll(ids.Contains);
            var isForSomething = keptIds.Count > 0 || style.Roles.Count > 0 || style.Types != GlyphTypes.None;
            if (isForSomething)
            {
                copy.Styles.Add(
                    new Style(style.Id, style.Group)
                    {
                        Ids = keptIds,
                        Roles = style.Roles,
                        Types = style.Types,
                    }
                );
            }
        }
        return copy;
    }
}
