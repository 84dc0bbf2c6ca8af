using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Adds the texts, shapes and lines of a layer. Those of a hidden layer keep their place and colour, but paint nothing.</summary>
internal static class LayerDrawing
{
    /// <summary>How far a note's text is from the corner of its box.</summary>
    public const double NoteInset = 3;

    public static void Add(DiagramBuilder diagram, CellDesignerLayer layer, List<StoredFigure> figures)
    {
        var first = diagram.Glyphs.Count;
        foreach (var figure in figures)
        {
            var color = layer.Visible ? figure.Line.Color : figure.Line.Color with { A = 0 };
            var glyph = NewGlyph(figure.Kind, figure.Position);
            if (figure.Kind == Figure.Note)
            {
                (glyph.Label, glyph.Bounds) = (figure.Text, figure.Bounds.Offset(new(NoteInset, NoteInset)));
                diagram.Add(
                    glyph,
                    Lettering(figure.FontSize ?? 11, color.ToString(), TextAnchor.Start, VerticalAnchor.Top)
                );
                if (figure.Tip is { } tip)
                {
                    AddLine(
                        NewGlyph(Figure.Arrow, figure.Position),
                        Curve.Line(figure.Bounds.EdgeToward(tip), tip),
                        Pen(color, 1)
                    );
                }
            }
            else if (figure.Kind is Figure.Line or Figure.Arrow)
            {
                var dot = Numbers.Short(Math.Max(2, 2 * figure.Line.Width));
                AddLine(
                    glyph,
                    Curve.Line(figure.Ends.Start, figure.Ends.End),
                    Pen(color, figure.Line.Width) with
                    {
                        Dashes = figure.IsDotted ? $"{dot},{dot}" : null,
                    }
                );
            }
            else
            {
                glyph.Bounds = figure.Bounds;
                diagram.Add(
                    glyph,
                    Pen(
                        color,
                        2,
                        figure.IsFilled ? (color with { A = (byte)(color.A / 4) }).ToString() : null
                    ),
                    figure.Kind == Figure.Ellipse ? FullEllipse() : FullRectangle()
                );
            }
        }
        layer.GlyphIds = diagram.Glyphs.Skip(first).Select(g => g.Id).ToSbmlList();

        SbmlGlyph NewGlyph(Figure kind, SourcePosition position) =>
            new(
                diagram.NewId($"layer{layer.Id}_{Words.Lower(kind)}"),
                kind == Figure.Note ? GlyphKind.Text : GlyphKind.Other
            )
            {
                Meaning = new()
                {
                    Figure = kind,
                    Layer = layer.ToString(),
                    View = layer.Visible ? GlyphView.Usual : GlyphView.Hidden,
                },
                Details = layer,
                Position = position,
            };

        void AddLine(SbmlGlyph glyph, Curve curve, Presentation look)
        {
            glyph.Curve = curve;
            var head =
                glyph.Meaning.Figure == Figure.Arrow
                    ? diagram.Ending("cd_pointer", () =>
                        Heads.Of(Heads.Behind(12, 12), null, Heads.Chevron(12, 12))
                    )
                    : null;
            diagram.Add(glyph, look with { EndHead = head });
        }
    }
}
