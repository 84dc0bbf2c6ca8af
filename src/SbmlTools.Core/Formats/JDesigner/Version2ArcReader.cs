using SbmlTools.Markup;
using SbmlTools.Notation;
using SbmlTools.Pictures;
using SbmlTools.Styles;
using SbmlTools.Xml;

namespace SbmlTools.Formats.JDesigner;

/// <summary>Reads one reaction of version 2.</summary>
internal sealed class Version2ArcReader(XmlCursor xml)
{
    private readonly StoredArc arc = new(xml.Token("id") ?? "", xml.Position);
    private readonly List<(string? Type, List<(SbmlPoint At, string? Species)> Points)> curves = [];

    public StoredArc Read()
    {
        foreach (var name in xml.Children())
        {
            if (name is "listOfReactants" or "listOfProducts")
                xml.ReadEach("speciesReference", () => ReadEdge(isProduct: name == "listOfProducts"));
            else if (name == "listOfModifierEdges")
                xml.ReadEach("modifierEdge", ReadModifier);
            else if (name == "display")
                ReadDisplay();
        }
        foreach (var (type, points) in curves.Where(c => c.Points.Count == 4))
        {
            var isProduct = type == "product";
            var species = points[isProduct ? 3 : 0].Species;
            // A species that is listed twice has two curves, in the same order.
            if (type is null)
            {
                arc.Through = (points[1].At, points[2].At);
            }
            else if (
                arc.Edges.Find(e =>
                    e.Controls is null
                    && e.IsProduct == isProduct
                    && (species is null || e.SpeciesId == species)
                ) is
                { } edge
            )
            {
                edge.Controls = isProduct ? (points[1].At, points[2].At) : (points[2].At, points[1].At);
            }
        }
        return arc;
    }

    private void ReadEdge(bool isProduct)
    {
        var edge = new StoredEdge(xml.Token("species") ?? "", null, isProduct, xml.Position);
        xml.ReadEach("aliasRef", () => edge = edge with { Shadow = xml.Token("aliasRef") });
        arc.Edges.Add(edge);
    }

    private void ReadDisplay()
    {
        (arc.Line, arc.ArrowFill, arc.Width) = (
            xml.Argb("lineColor") ?? Color.Black,
            xml.Argb("arrowFillColor"),
            xml.Thickness("lineThickness")
        );
        foreach (var name in xml.Descendants())
        {
            if (name == "edgeCenter")
                arc.Center = xml.Point();
            else if (name == "edge")
                curves.Add((xml.Token("type"), []));
            else if (name == "pt" && curves.Count > 0)
                curves[curves.Count - 1].Points.Add((xml.Point(), xml.Token("speciesRef")));
        }
    }

    private void ReadModifier()
    {
        if (xml.Flag("visible") == false)
            return;
        var modifier = new StoredModifier("", false, [], Shapes.Pen(Color.Black, 1), xml.Position);
        foreach (var name in xml.Descendants())
        {
            if (name == "pt")
                modifier.Points.Add(xml.Point());
            modifier = name switch
            {
                "speciesReference" => modifier with { SpeciesId = xml.Token("species") ?? "" },
                "destinationReaction" => modifier with
                {
                    Inhibits = xml.Token("regulatorType") == "rtNegative",
                },
                "display" => modifier with
                {
                    Pen = Shapes.Pen(
                        xml.Argb("lineColor") ?? Color.Black,
                        xml.Thickness("lineThickness")
                    ) with
                    {
                        Dashes = DashesOf(xml.Token("lineDashStyle")),
                    },
                },
                _ => modifier,
            };
        }
        arc.Modifiers.Add(modifier);
    }

    private static string? DashesOf(string? style) =>
        style switch
        {
            null or "dsSolid" => null,
            "dsDot" => "2,3",
            "dsDashDot" => "6,3,2,3",
            _ => "6,3",
        };
}
