using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Adds the texts, shapes and lines of a layer.
/// Those of a hidden layer keep their place and colour, but paint nothing.
/// </summary>
internal sealed class LayerDrawing(DiagramBuilder diagram, CellDesignerLayer layer)
{
    /// <summary>How far a note's text is from the corner of its box.</summary>
    public const double NoteInset = 3;

    public const double UsualFontSize = 11;

    private const double ShapeLineWidth = 2;
    private const double ShortestDot = 2;
    private const double ArrowSize = 12;

    public void Add(List<StoredFigure> figures)
    {
        var firstGlyph = diagram.Glyphs.Count;
        foreach (var figure in figures)
        {
            if (figure.Kind == Figure.Note)
                AddNote(figure);
            else if (figure.Kind is Figure.Line or Figure.Arrow)
                AddFreeLine(figure);
            else
                AddShape(figure);
        }
        layer.GlyphIds = diagram.Glyphs.Skip(firstGlyph).Select(glyph => glyph.Id).ToSbmlList();
    }

    private void AddNote(StoredFigure note)
    {
        var color = ColorOf(note);
        var glyph = NewGlyph(Figure.Note, note.Position);
        glyph.Label = note.Text;
        glyph.Bounds = note.Bounds.Offset(new SbmlPoint(NoteInset, NoteInset));
        var fontSize = note.FontSize ?? UsualFontSize;
        diagram.Add(glyph, Lettering(fontSize, color.ToString(), TextAnchor.Start, VerticalAnchor.Top));

        if (note.Tip is { } tip)
            AddLine(Figure.Arrow, note.Position, Curve.Line(note.Bounds.EdgeToward(tip), tip), Pen(color, 1));
    }

    private void AddFreeLine(StoredFigure line)
    {
        var pen = Pen(ColorOf(line), line.Line.Width);
        if (line.IsDotted)
        {
            var dot = Numbers.Short(Math.Max(ShortestDot, 2 * line.Line.Width));
            pen = pen with { Dashes = $"{dot},{dot}" };
        }
        AddLine(line.Kind, line.Position, Curve.Line(line.LineStart, line.LineEnd), pen);
    }

    private void AddShape(StoredFigure shape)
    {
        var color = ColorOf(shape);
        var fill = shape.IsFilled ? CompartmentShapes.Pale(color).ToString() : null;
        RenderShape outline = shape.Kind == Figure.Ellipse ? FullEllipse() : FullRectangle();
        var glyph = NewGlyph(shape.Kind, shape.Position);
        glyph.Bounds = shape.Bounds;
        diagram.Add(glyph, Pen(color, ShapeLineWidth, fill), outline);
    }

    private void AddLine(Figure kind, SourcePosition position, Curve curve, Presentation pen)
    {
        var glyph = NewGlyph(kind, position);
        glyph.Curve = curve;
        var head = kind == Figure.Arrow ? diagram.Ending("cd_pointer", OpenArrow) : null;
        diagram.Add(glyph, pen with { EndHead = head });
    }

    private static LineEnding OpenArrow() =>
        Heads.Of(Heads.Behind(ArrowSize, ArrowSize), fill: null, Heads.Chevron(ArrowSize, ArrowSize));

    private Color ColorOf(StoredFigure figure) =>
        layer.Visible ? figure.Line.Color : figure.Line.Color with { A = 0 };

    private SbmlGlyph NewGlyph(Figure kind, SourcePosition position)
    {
        var id = diagram.NewId($"layer{layer.Id}_{Words.Lower(kind)}");
        return new SbmlGlyph(id, kind == Figure.Note ? GlyphKind.Text : GlyphKind.Other)
        {
            Meaning = new GlyphMeaning
            {
                Figure = kind,
                Layer = layer.ToString(),
                View = layer.Visible ? GlyphView.Usual : GlyphView.Hidden,
            },
            Details = layer,
            Position = position,
        };
    }
}
