using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Geometry;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Inoh;

/// <summary>Reads an INOH diagram file.</summary>
internal sealed class InohReader(XmlCursor xml)
{
    /// <summary>The width or height of a node that gives none.</summary>
    private const double UsualSize = 32;

    private readonly StoredView full = new();
    private readonly StoredView reduced = new();

    public static DocumentContent Read(XmlCursor xml, IModelSource source) =>
        new InohReader(xml).Read(source);

    private DocumentContent Read(IModelSource source)
    {
        xml.IgnoresAttributeCase = true;
        var version = xml.Token("FormatVersion");
        ReadView(full);

        var log = xml.Log;
        InohHierarchy.Resolve(full, log);
        InohHierarchy.Resolve(reduced, log, full);
        var model = InohModel.Build(full, source, log);
        InohModel.Share(full, reduced);

        List<SbmlLayout> layouts = [new InohDrawing(full, isReduced: false, log).Draw(model, version)];
        if (reduced.Nodes.Count > 0)
            layouts.Add(new InohDrawing(reduced, isReduced: true, log).Draw(model, version));
        return new DocumentContent(model, [.. layouts]);
    }

    private void ReadView(StoredView view)
    {
        foreach (var name in xml.Children())
        {
            if (name == "node")
                view.Nodes.Add(ReadObject());
            else if (name == "edge")
                view.Edges.Add(ReadObject());
            else if (name == "reduced" && view == full)
                ReadView(reduced);
            else
                ReportUnknown();
        }
    }

    private StoredObject ReadObject()
    {
        var details = new InohObject
        {
            Type = xml.Token("Type"),
            Gid = xml.Token("GID"),
            Lid = xml.Token("LID") ?? "",
            MatId = xml.Token("MatID"),
            PreMatId = xml.Token("PreMatID"),
        };
        var stored = new StoredObject(details, xml.Position);
        var attributes = new List<InohAttributeValue>();
        foreach (var name in xml.Descendants())
        {
            if (name == "attributeList")
                attributes.AddRange(ReadAttributes(list: xml.Token("Name")));
            else
                ReadPart(name, stored);
        }
        details.Attributes = attributes.ToSbmlList();
        return stored;
    }

    private void ReadPart(string name, StoredObject stored)
    {
        switch (name)
        {
            case "layout":
                stored.Details.LayoutHints = ReadAttributes(list: null).ToSbmlList();
                break;
            case "graphics":
                ReadGraphics(stored);
                break;
            case "parentNodePtr":
                stored.ParentPointerAt = xml.Position;
                stored.Details.ParentLid = xml.Token("LID");
                break;
            // The specification uses both spellings.
            case "childNodePtr" or "childNodesPtr":
                stored.ChildPointers.Add(ReadChildPointer(isEdge: false));
                break;
            case "childEdgePtr":
                stored.ChildPointers.Add(ReadChildPointer(isEdge: true));
                break;
            case "source":
                stored.SourcePointerAt = xml.Position;
                stored.Details.SourceLid = xml.Token("LID");
                break;
            case "target":
                stored.TargetPointerAt = xml.Position;
                stored.Details.TargetLid = xml.Token("LID");
                break;
            // These only wrap the elements above.
            case "attributeGroup" or "hierarchy":
                break;
            default:
                ReportUnknown();
                break;
        }
    }

    private ChildPointer ReadChildPointer(bool isEdge) => new(xml.Token("LID") ?? "", isEdge, xml.Position);

    private List<InohAttributeValue> ReadAttributes(string? list)
    {
        var attributes = new List<InohAttributeValue>();
        foreach (var _ in xml.Children())
        {
            var name = xml.Token("Name") ?? "";
            var value = xml.Attribute("Value");
            attributes.Add(new InohAttributeValue(list, name, value, parts: ReadAttributes(list)));
        }
        return attributes;
    }

    private void ReadGraphics(StoredObject stored)
    {
        if (ReadPoint() is { } center)
            stored.Bounds = Box.Around(center, ReadLength("Width"), ReadLength("Height"));
        stored.Font = xml.Token("Font");
        stored.FontSize = xml.Coordinate("FontSize");
        stored.LabelPlace = LabelPlaceOf(xml.Token("LabelPosition"));
        stored.Details.IsClosed = xml.Flag("Close") ?? false;
        stored.KeepsWholeLabel = xml.Flag("NoCutLabelText") ?? false;
        foreach (var name in xml.Descendants())
        {
            if (name == "point" && ReadPoint() is { } bend)
                stored.Bends.Add(bend);
            else if (name == "sourcePoint")
                stored.SourcePoint = ReadPoint();
            else if (name == "targetPoint")
                stored.TargetPoint = ReadPoint();
        }
    }

    private static LabelPlace LabelPlaceOf(string? compassPoint) =>
        compassPoint?.ToUpperInvariant() switch
        {
            "N" => LabelPlace.Above,
            "S" => LabelPlace.Below,
            "W" => LabelPlace.Left,
            "E" => LabelPlace.Right,
            _ => LabelPlace.Inside,
        };

    private double ReadLength(string attribute) => Math.Abs(xml.Coordinate(attribute) ?? UsualSize);

    private SbmlPoint? ReadPoint()
    {
        if (xml.Coordinate("XPoint") is not { } x)
            return null;
        return xml.Coordinate("YPoint") is { } y ? new SbmlPoint(x, y) : null;
    }

    private void ReportUnknown() =>
        xml.Log.AddOnce(
            DiagnosticCode.UnknownElement,
            $"<{xml.Name}> is not part of INOH and is not drawn.",
            xml.Position
        );
}
