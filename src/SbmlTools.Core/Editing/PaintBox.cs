using SbmlTools.Compatibility;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Editing;

/// <summary>Carries looks over into a new render information, with every colour as a value and with the gradients and line endings that they need.</summary>
internal sealed class PaintBox(StyleSheet source, DiagramBuilder diagram)
{
    private static readonly RenderGroup Nothing = new(Presentation.Unset);

    private readonly Dictionary<RenderGroup, RenderGroup> imported = [];

    public RenderGroup Import(RenderGroup? style)
    {
        if (style is null || style.IsEmpty)
            return Nothing;
        if (!imported.TryGetValue(style, out var copy))
        {
            imported[style] = copy = ShapeEdits.Map(
                style with
                {
                    Look = style.Look.Over(source.Defaults),
                },
                (_, look) =>
                    Resolve(look) with
                    {
                        StartHead = ImportHead(look.StartHead),
                        EndHead = ImportHead(look.EndHead),
                    }
            );
        }
        return copy;
    }

    /// <summary>One colour, or several side by side.</summary>
    public string Stripes(IReadOnlyList<Color> colors) =>
        colors.Distinct().Count() == 1
            ? colors[0].ToString()
            : diagram.Paint(
                new LinearGradient(
                    default,
                    new(Measure.Full, 0),
                    new([
                        .. colors.SelectMany(
                            (color, i) =>
                                (GradientStop[])
                                    [
                                        new(100.0 * i / colors.Count, color.ToString()),
                                        new(100.0 * (i + 1) / colors.Count, color.ToString()),
                                    ]
                        ),
                    ])
                )
            );

    /// <summary>A scale of colours from the bottom to the top.</summary>
    public string Scale(IEnumerable<(double Fraction, Color Color)> stops) =>
        diagram.Paint(
            new LinearGradient(
                new(0, Measure.Full),
                default,
                new([.. stops.Select(s => new GradientStop(100 * s.Fraction, s.Color.ToString()))])
            )
        );

    /// <summary>A line in another colour or width. Its heads take the colour too, except where they are hollow.</summary>
    public Presentation Line(Presentation look, Color? color, double? width)
    {
        if (look == Presentation.Unset)
            return look;
        var paint = color?.ToString();
        return look with
        {
            Stroke = paint ?? look.Stroke,
            Fill = Follow(look.Fill),
            StrokeWidth = width ?? look.StrokeWidth,
            StartHead = Head(look.StartHead),
            EndHead = Head(look.EndHead),
        };

        string? Follow(string? own) =>
            paint is null || own is null or Presentation.NoPaint or Shapes.White ? own : paint;

        // A head grows with its line, or a wide line would swallow it.
        string? Head(string? id) =>
            Variant(
                id,
                $"{paint?.Substring(1)}_{Numbers.Short(width ?? 0, 1)}",
                group =>
                {
                    var recolored = ShapeEdits.Map(group, (_, own) =>
                        own with
                        {
                            Stroke = Follow(own.Stroke),
                            Fill = Follow(own.Fill),
                        }
                    );
                    return width > 2
                        ? recolored with
                        {
                            Look = recolored.Look with { StrokeWidth = 1 },
                        }
                        : recolored;
                },
                width > 2 ? 1 + (Math.Round(width.Value, 1) - 2) / 7 : 1
            );
    }

    /// <summary>A function that gives a look with every colour changed, the black that goes without saying too.</summary>
    public Func<RenderGroup, RenderGroup> Recoloring(Func<Color, Color> change)
    {
        var (done, suffix) = (
            new Dictionary<RenderGroup, RenderGroup>(),
            "v" + Numbers.Whole(diagram.Render.LineEndings.Count)
        );
        return style =>
        {
            var isInked =
                style.Look.StrokeWidth is not null
                || style.Look.FontSize is not null
                || style.Look.Anchor is not null;
            return done.TryGetValue(style, out var known)
                ? known
                : done[style] = Recolor(
                    style.Look.Stroke is null && isInked
                        ? style with
                        {
                            Look = style.Look with { Stroke = Shapes.Black },
                        }
                        : style,
                    true
                );
        };

        RenderGroup Recolor(RenderGroup style, bool withHeads) =>
            ShapeEdits.Map(style, (shape, look) =>
                look with
                {
                    Stroke = Paint(
                        look.Stroke
                            ?? (shape is RenderText && style.Look.Stroke is null ? Shapes.Black : null)
                    ),
                    Fill = Paint(look.Fill),
                    StartHead = withHeads
                        ? Variant(look.StartHead, suffix, group => Recolor(group, false), 1)
                        : null,
                    EndHead = withHeads
                        ? Variant(look.EndHead, suffix, group => Recolor(group, false), 1)
                        : null,
                }
            );

        string? Paint(string? paint) =>
            paint is not null && diagram.Render.Gradients.TryGetValue(paint, out var gradient)
                ? diagram.Paint(
                    gradient with
                    {
                        Stops = new([
                            .. gradient.Stops.Select(stop => stop with { Color = Paint(stop.Color)! }),
                        ]),
                    }
                )
            : Color.Parse(paint) is { } color ? change(color).ToString()
            : paint;
    }

    private string? Variant(string? id, string suffix, Func<RenderGroup, RenderGroup> change, double scale) =>
        id is null || !diagram.Render.LineEndings.TryGetValue(id, out var ending)
            ? id
            : diagram.Ending(IdPool.Legalize($"{id}_{suffix}"), () =>
            {
                var group = change(ending.Group);
                // A group's transform starts from the corner of the box, and the growth is to be from the end of the line.
                var growth =
                    Matrix.Translation(ending.Box.TopLeft * (scale - 1))
                    * new Matrix(scale, 0, 0, scale, 0, 0);
                return ending with
                {
                    Group =
                        scale == 1
                            ? group
                            : group with
                            {
                                Transform = growth * (group.Transform ?? Matrix.Identity),
                            },
                };
            });

    private string? ImportHead(string? id) =>
        id is null ? null
        : source.Definitions.FindEnding(id) is not { } ending ? Presentation.NoPaint
        : diagram.Ending(id, () =>
            ending with
            {
                Group = ShapeEdits.Map(ending.Group, (_, look) => Resolve(look).WithoutHeads()),
            }
        );

    private Presentation Resolve(Presentation look) =>
        look with
        {
            Stroke = Resolve(look.Stroke, Shapes.Black),
            Fill = Resolve(look.Fill, Presentation.NoPaint),
        };

    private string? Resolve(string? paint, string undefined) =>
        paint is null or Presentation.NoPaint
            ? paint
            : source.Definitions.FindPaint(paint) switch
            {
                ({ } color, _) => color.ToString(),
                (_, { } gradient) => diagram.Paint(
                    gradient with
                    {
                        Stops = new([
                            .. gradient.Stops.Select(s =>
                                s with
                                {
                                    Color = (
                                        source.Definitions.FindPaint(s.Color).Color ?? Color.Black
                                    ).ToString(),
                                }
                            ),
                        ]),
                    }
                ),
                _ => undefined,
            };
}
