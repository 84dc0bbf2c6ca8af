using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Adds the glyph of each compartment alias, with its name.</summary>
internal sealed class CompartmentDrawing(
    StoredMap map,
    Network model,
    DiagramBuilder diagram,
    PlacedAliases aliases,
    DiagnosticLog log
)
{
    /// <summary>How far below a compartment's name point the box of its name starts.</summary>
    public const double NameDrop = BaselineDrop - TextMetrics.Ascent * MapDrawing.UsualFontSize;

    /// <summary>How far below the name point CellDesigner puts the baseline.</summary>
    private const double BaselineDrop = 15.5;

    /// <summary>The gap between the bottom wall and a name that has no name point.</summary>
    private const double NameGap = 6;

    public void Add(StoredCompartment alias)
    {
        if (BoundsOf(alias) is not { } box)
        {
            aliases.ReportMissingBounds(alias.Id, alias.Position);
            return;
        }
        var compartment = model.Find(alias.CompartmentId) as SbmlCompartment;
        if (compartment is null)
            log.Dangling("alias", alias.Id, "compartment", alias.CompartmentId, alias.Position);

        var name = EscapedName.Decode(NameOf(compartment));
        var glyph = new SbmlGlyph(alias.Id, GlyphKind.Compartment)
        {
            ModelId = alias.CompartmentId,
            Label = name.Text,
            Bounds = box,
            Meaning = MeaningOf(alias),
            Position = alias.Position,
        };
        diagram.Add(glyph, LookOf(alias, box.Local(), glyph.Meaning));
        aliases.Add(alias, glyph);
        AddName(glyph, alias, name);
    }

    private Box? BoundsOf(StoredCompartment alias)
    {
        if (CompartmentShapes.IsCloseUp(alias.Shape) && alias.Point is { } point)
            return CompartmentShapes.CloseUpBounds(alias.Shape, point, map.Size ?? default);
        return alias.Bounds;
    }

    private string NameOf(SbmlCompartment? compartment)
    {
        if (compartment is null)
            return "";
        return compartment.StoredName ?? map.Names.GetValueOrDefault(compartment) ?? compartment.Id;
    }

    private GlyphMeaning MeaningOf(StoredCompartment alias) =>
        new()
        {
            Shape = alias.Shape,
            WallThickness = alias.Wall.Thickness,
            InnerLineWidth = alias.Wall.InnerWidth,
            InfoUnits = alias.Info is { } info ? [info] : [],
            Group = aliases.GroupOf(alias.Id),
        };

    private static RenderGroup LookOf(StoredCompartment alias, Box box, GlyphMeaning meaning)
    {
        var color = alias.Paint.Color ?? CompartmentShapes.UsualColor;
        List<RenderShape> shapes = [.. CompartmentShapes.Of(alias.Shape, box, alias.Wall, color)];
        SpeciesMarks.AddInfoUnits(meaning.InfoUnits, box, shapes);
        return new RenderGroup(Pen(color, alias.Wall.OuterWidth, Presentation.NoPaint), shapes);
    }

    private void AddName(SbmlGlyph glyph, StoredCompartment alias, EscapedName name)
    {
        var fontSize = alias.FontSize ?? MapDrawing.UsualFontSize;
        var width = TextMetrics.Width(name.Text, fontSize);
        var height = TextMetrics.Height(name.Text, fontSize);
        var corner = NameCorner(alias, glyph.Bounds!.Value, width, height);
        var look = Lettering(fontSize, Black, TextAnchor.Start, VerticalAnchor.Top);
        diagram.AddLabel(glyph, name.Text, new Box(corner.X, corner.Y, width, height), look, name.Scripts);
    }

    /// <summary>Without a name point, the name is centred just inside the bottom wall.</summary>
    private static SbmlPoint NameCorner(StoredCompartment alias, Box box, double width, double height)
    {
        if (alias.NamePoint is { } namePoint)
            return namePoint + new SbmlPoint(0, NameDrop);
        return box.At(0.5, 1) - new SbmlPoint(width / 2, alias.Wall.Thickness + height + NameGap);
    }
}
