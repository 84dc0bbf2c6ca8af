using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Writes an alias for each glyph of a compartment or species that the model has.</summary>
internal sealed class AliasWriter
{
    private static readonly Color Filler = new(255, 0, 0, 0x3f);

    private readonly DiagramView view;
    private readonly Dictionary<SbmlGlyph, string> ids = [];
    private readonly Dictionary<string, Entity> entities = [];
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> tags;

    public AliasWriter(SbmlFile file, DiagramView view)
    {
        this.view = view;
        var pool = new IdPool();
        foreach (
            var glyph in view.Compartments.Where(c =>
                file.Network.Find(c.ModelId) is SbmlCompartment compartment
                && file.Of(compartment) is not null
            )
        )
        {
            ids[glyph] = pool.Take(glyph.Id);
        }
        foreach (var glyph in view.Nodes)
        {
            if (
                file.Network.Find(glyph.ModelId) is not SbmlSpecies species
                || (species.ComplexId is null && file.Of(species) is null)
            )
            {
                continue;
            }
            ids[glyph] = pool.Take(glyph.Id);
            entities.TryAdd(species.Id, Fit(glyph.Meaning.Entity!, species, view.LookOf(glyph).Body));
        }
        tags = view
            .Figures.Where(f => f is { Meaning.Figure: Figure.Tag, Bounds: not null })
            .ToLookup(tag =>
                view.ChildrenOf(tag, GlyphKind.Link)
                    .Select(l => l.Target)
                    .FirstOrDefault(t => t?.Meaning.Entity is not null && Has(t))
            );
    }

    /// <summary>The nearest of CellDesigner's classes. It too makes a protein of a species that says nothing.</summary>
    public static Entity Fit(Entity entity, SbmlSpecies species, RenderShape? body) =>
        entity with
        {
            Class =
                species.Components.Count > 0
                    ? SpeciesClass.Complex
                    : entity.Class switch
                    {
                        SpeciesClass.Unspecified => body is RenderEllipse
                            ? SpeciesClass.SimpleMolecule
                            : SpeciesClass.Protein,
                        SpeciesClass.BiologicalActivity => SpeciesClass.Protein,
                        SpeciesClass.PerturbingAgent => SpeciesClass.Phenotype,
                        var kind => kind,
                    },
        };

    public bool Has(SbmlGlyph glyph) => ids.ContainsKey(glyph);

    public string IdOf(SbmlGlyph glyph) => ids[glyph];

    public Entity EntityOf(SbmlGlyph glyph) => entities[glyph.ModelId!];

    public NodeShape ShapeOf(SbmlGlyph glyph) =>
        new(EntityOf(glyph), glyph.Bounds!.Value, glyph.Meaning.Active);

    public bool HoldsTag(SbmlGlyph figure) =>
        figure is { Meaning.Figure: Figure.Tag, Bounds: not null } && !tags[null].Contains(figure);

    public XElement[] Lists()
    {
        var nodes = view.Nodes.Where(Has).ToLookup(n => EntityOf(n).Class == SpeciesClass.Complex);
        return
        [
            Element("listOfCompartmentAliases", view.Compartments.Where(Has).Select(WriteCompartment)),
            Element("listOfComplexSpeciesAliases", nodes[true].Select(WriteSpecies)),
            Element("listOfSpeciesAliases", nodes[false].Select(WriteSpecies)),
            Element(
                "listOfGroups",
                ids.Where(g => g.Key.Meaning.Group is not null)
                    .GroupBy(g => g.Key.Meaning.Group, g => g.Value)
                    .Select(group =>
                        Element("group", Attr("id", group.Key), Attr("members", string.Join(",", group)))
                    )
            ),
        ];
    }

    private XElement WriteCompartment(SbmlGlyph glyph)
    {
        var (meaning, look, box) = (glyph.Meaning, view.LookOf(glyph), glyph.Bounds!.Value);
        var isOwn = meaning.WallThickness is not null;
        var shape = !isOwn && look.Body is RenderEllipse ? CompartmentShape.Oval : meaning.Shape;
        var (_, _, right, bottom) = CompartmentShapes.WallsOf(shape);
        return Element(
            "compartmentAlias",
            Attr("id", ids[glyph]),
            Attr("compartment", glyph.ModelId),
            Element(
                "class",
                (shape > CompartmentShape.Oval ? AliasReader.CloseUp : "")
                    + shape.ToString().ToUpperInvariant()
            ),
            shape > CompartmentShape.Oval
                ? Point("point", box.At(right ? 1 : 0, bottom ? 1 : 0))
                : Bounds(box),
            Point(
                "namePoint",
                (view.TextBoxOf(glyph)?.TopLeft ?? box.TopLeft + new SbmlPoint(20, 20))
                    - new SbmlPoint(0, MapDrawing.NameDrop)
            ),
            Element(
                "doubleLine",
                Real("thickness", meaning.WallThickness ?? Wall.Usual.Thickness),
                Real(
                    "outerWidth",
                    isOwn ? view.StyleOf(glyph).StrokeWidth ?? Wall.Usual.OuterWidth : Wall.Usual.OuterWidth
                ),
                Real("innerWidth", meaning.InnerLineWidth ?? Wall.Usual.InnerWidth)
            ),
            Paint(look.Stroke is { A: > 0 } color ? color : CompartmentShapes.UsualColor),
            Info(meaning.InfoUnits)
        );
    }

    private XElement WriteSpecies(SbmlGlyph glyph)
    {
        var (meaning, entity, look, box) = (
            glyph.Meaning,
            EntityOf(glyph),
            view.LookOf(glyph),
            glyph.Bounds!.Value
        );
        var isComplex = entity.Class == SpeciesClass.Complex;
        var complex = glyph.Parent is { Meaning.Entity: not null } holder && Has(holder) ? holder : null;
        var compartment =
            complex is null && view.CompartmentOf(glyph) is { } place && Has(place) ? place : null;
        var inner = box.TopLeft - (complex ?? compartment)?.Bounds?.TopLeft ?? default;
        var (width, paint) = (
            view.StyleOf(glyph).StrokeWidth ?? look.StrokeWidth ?? SpeciesShapes.UsualLineWidth(entity.Class),
            Paint(look.Fill ?? Color.White, look.Gradient is not null)
        );
        var state = meaning.View switch
        {
            GlyphView.Hidden when complex is not null => isComplex ? "complexparentbrief" : "brief",
            GlyphView.Brief when isComplex => "brief",
            GlyphView.Borderless when isComplex => "complexnoborder",
            _ => "usual",
        };
        return Element(
            isComplex ? "complexSpeciesAlias" : "speciesAlias",
            Attr("id", ids[glyph]),
            Attr("species", glyph.ModelId),
            Attr("complexSpeciesAlias", complex is null ? null : ids[complex]),
            Attr("compartmentAlias", compartment is null ? null : ids[compartment]),
            Element("activity", meaning.Active ? "active" : "inactive"),
            Bounds(box),
            Font(view.FontSizeOf(glyph) ?? MapDrawing.UsualFontSize),
            Element("view", Attr("state", state)),
            isComplex
                ? new[]
                {
                    Element("backupSize", Real("w", 0), Real("h", 0)),
                    Element("backupView", Attr("state", "none")),
                }
                : null,
            entity.StructuralState is null
                ? null
                : Element("structuralState", Real("angle", meaning.StateAngle ?? OutlineAngle.Top)),
            View("usualView", inner, box, width, paint),
            isComplex
                ? View("briefView", default, state == "brief" ? box : new(0, 0, 80, 60), width, paint)
                : View("briefView", default, new(0, 0, 80, 60), 0, Paint(Filler)),
            List("listOfSpeciesTag", tags[glyph].Select(WriteTag)),
            Info(meaning.InfoUnits)
        );
    }

    private static XElement View(string name, SbmlPoint inner, Box box, double lineWidth, XElement paint) =>
        Element(
            name,
            Point("innerPosition", inner),
            Element("boxSize", Real("width", box.Width), Real("height", box.Height)),
            Element("singleLine", Real("width", lineWidth)),
            paint
        );

    private XElement WriteTag(SbmlGlyph tag) =>
        Element(
            "SpeciesTag",
            Element(
                "KeyInfo",
                Attr("name", NameOf(view, tag)),
                Attr("direct", Words.UpperSnake(tag.Meaning.Pointing))
            ),
            Bounds(tag.Bounds!.Value, "TagBounds"),
            Element("TagEdgeLine", Real("width", view.LookOf(tag).StrokeWidth ?? 1)),
            Paint(view.LookOf(tag).Fill ?? Color.White, name: "TagFramePaint")
        );
}
