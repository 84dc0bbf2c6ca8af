using SbmlTools.Markup;
using SbmlTools.Notation;
using SbmlTools.Pictures;
using SbmlTools.Styles;
using SbmlTools.Xml;

namespace SbmlTools.Formats.JDesigner;

/// <summary>
/// Reads one reaction of version 2. Its curves are listed apart from its reactants and products,
/// and are matched to them once both have been read.
/// </summary>
internal sealed class Version2ArcReader(XmlCursor xml)
{
    /// <summary>A curve with this many points is a Bézier. Any other is drawn straight.</summary>
    private const int BezierPointCount = 4;

    private readonly StoredArc arc = new(xml.Token("id") ?? "", xml.Position);
    private readonly List<StoredCurve> curves = [];

    private enum CurveKind
    {
        ReactantToProduct,
        ReactantToCenter,
        CenterToProduct,
    }

    public StoredArc Read()
    {
        foreach (var name in xml.Children())
        {
            if (name == "listOfReactants")
                xml.ReadEach("speciesReference", () => ReadEdge(isProduct: false));
            else if (name == "listOfProducts")
                xml.ReadEach("speciesReference", () => ReadEdge(isProduct: true));
            else if (name == "listOfModifierEdges")
                xml.ReadEach("modifierEdge", ReadModifier);
            else if (name == "display")
                ReadDisplay();
        }
        foreach (var curve in curves)
        {
            if (curve.Points.Count == BezierPointCount)
                ApplyBezier(curve);
        }
        return arc;
    }

    private void ApplyBezier(StoredCurve curve)
    {
        var controls = new ControlPoints(curve.Points[1].Place, curve.Points[2].Place);
        if (curve.Kind == CurveKind.ReactantToProduct)
        {
            arc.SingleCurve = controls;
            return;
        }
        var isProduct = curve.Kind == CurveKind.CenterToProduct;
        var speciesEnd = isProduct ? curve.Points[BezierPointCount - 1] : curve.Points[0];
        FirstStraightEdge(isProduct, speciesEnd.SpeciesId)?.SetControls(controls);
    }

    /// <summary>A species that is listed twice has two curves, in the same order.</summary>
    private StoredEdge? FirstStraightEdge(bool isProduct, string? speciesId)
    {
        var straight = arc.Edges.Where(edge => edge.Controls is null && edge.IsProduct == isProduct);
        return straight.FirstOrDefault(edge => speciesId is null || edge.SpeciesId == speciesId);
    }

    private void ReadEdge(bool isProduct)
    {
        var edge = new StoredEdge(xml.Token("species") ?? "", isProduct, xml.Position);
        xml.ReadEach("aliasRef", () => edge.Shadow = xml.Token("aliasRef"));
        arc.Edges.Add(edge);
    }

    private void ReadDisplay()
    {
        arc.LineColor = xml.Argb("lineColor") ?? Color.Black;
        arc.ArrowFill = xml.Argb("arrowFillColor");
        arc.Width = xml.Thickness("lineThickness");
        foreach (var name in xml.Descendants())
        {
            if (name == "edgeCenter")
                arc.Center = xml.Point();
            else if (name == "edge")
                curves.Add(new StoredCurve(KindOf(xml.Token("type")), Points: []));
            else if (name == "pt" && curves.Count > 0)
                curves[curves.Count - 1].Points.Add(new CurvePoint(xml.Point(), xml.Token("speciesRef")));
        }
    }

    private static CurveKind KindOf(string? type) =>
        type switch
        {
            null => CurveKind.ReactantToProduct,
            "product" => CurveKind.CenterToProduct,
            _ => CurveKind.ReactantToCenter,
        };

    private void ReadModifier()
    {
        if (xml.Flag("visible") == false)
            return;
        var modifier = new StoredModifier(xml.Position);
        foreach (var name in xml.Descendants())
        {
            if (name == "pt")
                modifier.Points.Add(xml.Point());
            else if (name == "speciesReference")
                modifier.SpeciesId = xml.Token("species") ?? "";
            else if (name == "destinationReaction")
                modifier.Inhibits = xml.Token("regulatorType") == "rtNegative";
            else if (name == "display")
                modifier.Pen = ReadPen();
        }
        arc.Modifiers.Add(modifier);
    }

    private Presentation ReadPen()
    {
        var pen = Shapes.Pen(xml.Argb("lineColor") ?? Color.Black, xml.Thickness("lineThickness"));
        return pen with { Dashes = DashesOf(xml.Token("lineDashStyle")) };
    }

    private static string? DashesOf(string? style) =>
        style switch
        {
            null or "dsSolid" => null,
            "dsDot" => "2,3",
            "dsDashDot" => "6,3,2,3",
            _ => "6,3",
        };

    private readonly record struct StoredCurve(CurveKind Kind, List<CurvePoint> Points);

    private readonly record struct CurvePoint(SbmlPoint Place, string? SpeciesId);
}
