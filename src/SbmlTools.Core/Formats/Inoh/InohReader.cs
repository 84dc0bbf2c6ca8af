using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Geometry;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Inoh;

/// <summary>Reads an INOH diagram file.</summary>
internal sealed class InohReader(XmlCursor xml)
{
    private const double UsualSize = 32;

    public static DocumentContent Read(XmlCursor xml, IModelSource source)
    {
        xml.IgnoresAttributeCase = true;
        var version = xml.Token("FormatVersion");
        StoredView full = new(),
            reduced = new();
        new InohReader(xml).ReadView(full, reduced);
        InohHierarchy.Resolve(full, xml.Log);
        InohHierarchy.Resolve(reduced, xml.Log, full);
        var model = InohModel.Build(full, source, xml.Log);
        InohModel.Share(full, reduced);
        List<StoredView> views = reduced.Nodes.Count > 0 ? [full, reduced] : [full];
        return new(
            model,
            [.. views.Select(view => new InohDrawing(view, view == reduced, xml.Log).Draw(model, version))]
        );
    }

    private void ReadView(StoredView view, StoredView? reduced)
    {
        foreach (var name in xml.Children())
        {
            if (name is "node" or "edge")
                (name == "node" ? view.Nodes : view.Edges).Add(ReadObject());
            else if (name == "reduced" && reduced is not null)
                ReadView(reduced, null);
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
            if (name is "parentNodePtr" or "source" or "target")
                stored.PointerAt[name] = xml.Position;
            switch (name)
            {
                case "attributeList":
                    attributes.AddRange(ReadAttributes(xml.Token("Name")));
                    break;
                case "layout":
                    details.LayoutHints = ReadAttributes(null).ToSbmlList();
                    break;
                case "graphics":
                    ReadGraphics(stored);
                    break;
                case "parentNodePtr":
                    details.ParentLid = xml.Token("LID");
                    break;
                case "childNodePtr" or "childNodesPtr" or "childEdgePtr":
                    stored.ChildPointers.Add((xml.Token("LID") ?? "", name == "childEdgePtr", xml.Position));
                    break;
                case "source":
                    details.SourceLid = xml.Token("LID");
                    break;
                case "target":
                    details.TargetLid = xml.Token("LID");
                    break;
                case not ("attributeGroup" or "hierarchy"):
                    ReportUnknown();
                    break;
            }
        }
        details.Attributes = attributes.ToSbmlList();
        return stored;
    }

    private List<InohAttributeValue> ReadAttributes(string? list)
    {
        var attributes = new List<InohAttributeValue>();
        foreach (var _ in xml.Children())
            attributes.Add(new(list, xml.Token("Name") ?? "", xml.Attribute("Value"), ReadAttributes(list)));
        return attributes;
    }

    private void ReadGraphics(StoredObject stored)
    {
        if (Place() is { } center)
        {
            stored.Bounds = Box.Around(
                center,
                Math.Abs(xml.Coordinate("Width") ?? UsualSize),
                Math.Abs(xml.Coordinate("Height") ?? UsualSize)
            );
        }
        (stored.Font, stored.FontSize, stored.LabelPosition) = (
            xml.Token("Font"),
            xml.Coordinate("FontSize"),
            xml.Token("LabelPosition")
        );
        (stored.Details.IsClosed, stored.KeepsWholeLabel) = (
            xml.Flag("Close") ?? false,
            xml.Flag("NoCutLabelText") ?? false
        );
        foreach (var name in xml.Descendants())
        {
            if (name == "point" && Place() is { } bend)
                stored.Bends.Add(bend);
            else if (name == "sourcePoint")
                stored.SourcePoint = Place();
            else if (name == "targetPoint")
                stored.TargetPoint = Place();
        }
    }

    private SbmlPoint? Place() =>
        xml.Coordinate("XPoint") is { } x && xml.Coordinate("YPoint") is { } y ? new(x, y) : null;

    private void ReportUnknown() =>
        xml.Log.AddOnce(
            DiagnosticCode.UnknownElement,
            $"<{xml.Name}> is not part of INOH and is not drawn.",
            xml.Position
        );
}
