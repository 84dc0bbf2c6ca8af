using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Formats.JDesigner.JDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.JDesigner;

/// <summary>Writes a layout as the annotations of JDesigner 1.</summary>
internal sealed class JDesignerWriter(SbmlFile file, DiagramView view)
{
    private readonly Network model = file.Network;
    private readonly JDesignerMarkup markup = new(file, view);

    public static void Write(SbmlFile file, Conversion conversion) =>
        new JDesignerWriter(file, new DiagramView(conversion.Layouts[0])).Write(conversion.Log);

    /// <summary>Of the free figures, version 1 has only texts and circles, and it cannot hide them.</summary>
    public static bool CanHold(SbmlGlyph figure, DiagramView view)
    {
        if (figure.Meaning.View == GlyphView.Hidden)
            return false;
        if (figure.TypedKind == GlyphKind.Text)
            return true;
        return figure.Curve is null && view.LookOf(figure).Body is RenderEllipse;
    }

    private void Write(DiagnosticLog log)
    {
        file.Declare("jd", JDesignerXml.Namespace);
        WriteCanvas();
        WriteCompartments();
        var nodes = new NodeWriter(file, view, markup);
        nodes.WriteAll();
        var arcs = new ArcWriter(file, view, markup, nodes);
        var writtenProcesses = arcs.WriteAll();
        new JDesignerLoss(file, view, nodes.Written, writtenProcesses, log).Report();
    }

    private void WriteCanvas()
    {
        var background = JDesignerXml.ToBgr(view.Background);
        var display = Element(
            "display",
            markup.Part("SBMLGraphicsHeader", Attr("BackGroundColor", background))
        );
        var objects = view.Figures.Where(figure => CanHold(figure, view)).Select(WriteObject);
        // Level 1 allows no annotation on the root.
        var owner = file.Level == 1 ? file.Of(model) : file.Root;
        markup.Annotate(owner, WriteHeader(), display, List("otherDisplayObjects", objects));
    }

    private XElement WriteHeader()
    {
        var details = view.Layout.Details as JDesignerDiagram;
        return Element(
            "header",
            markup.Part("VersionHeader", Attr("SBMLVersion", "1.0")),
            markup.Part(
                "ModelHeader",
                Attr("Author", details?.Author ?? ""),
                Attr("ModelVersion", details?.ModelVersion ?? ""),
                Attr("ModelTitle", details?.Title ?? model.Label)
            )
        );
    }

    private XElement WriteObject(SbmlGlyph figure) =>
        figure.TypedKind == GlyphKind.Text ? WriteText(figure) : WriteCircle(figure);

    private XElement WriteText(SbmlGlyph figure)
    {
        var box = markup.BoundingBox(view.TextBoxOf(figure) ?? default);
        return markup.Part("textObject", Attr("name", figure.Label), markup.Font(figure), box);
    }

    private XElement WriteCircle(SbmlGlyph figure)
    {
        var look = view.LookOf(figure);
        var properties = markup.Part(
            "shapeProperties",
            Attr("fillColor", JDesignerXml.ToBgr(look.Fill ?? view.Background)),
            Attr("outlineColor", JDesignerXml.ToBgr(look.Stroke ?? Color.Black))
        );
        return markup.Part("circleObject", properties, markup.BoundingBox(figure.Bounds ?? default));
    }

    /// <summary>
    /// A compartment without a glyph gets a box of zeros, which makes it the universal volume.
    /// </summary>
    private void WriteCompartments()
    {
        var glyphs = view.Compartments.ToLookup(glyph => glyph.ModelId);
        foreach (var compartment in model.Compartments)
        {
            var box = glyphs[compartment.Id].FirstOrDefault()?.Bounds ?? default;
            markup.Annotate(file.Of(compartment), Element("display", markup.BoundingBox(box)));
        }
    }
}
