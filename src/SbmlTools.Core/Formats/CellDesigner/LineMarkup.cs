using System.Xml.Linq;
using SbmlTools.Text;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>The small elements and attributes that give the course of a line.</summary>
internal static class LineMarkup
{
    public static XElement? LinkAnchor(Anchor? anchor) =>
        anchor is null ? null : Element("linkAnchor", Attr("position", anchor));

    /// <summary>A reaction and an added link have their edit points in an element.</summary>
    public static XElement? EditPointsElement(SbmlPoint[] points) =>
        points.Length == 0 ? null : Element("editPoints", PointList(points));

    /// <summary>A modification and a member of a gate have theirs in an attribute.</summary>
    public static XAttribute? EditPointsAttribute(SbmlPoint[] points) =>
        points.Length == 0 ? null : Attr("editPoints", PointList(points));

    /// <summary>The join or port of a <see cref="ProcessSegment"/> at which a link ends.</summary>
    public static XAttribute? TargetLineIndex(int index) =>
        Attr("targetLineIndex", $"{Numbers.Whole(TargetLine.OnlyArm)},{Numbers.Whole(index)}");

    public static XElement EmptyConnectScheme() => Element("connectScheme", Attr("connectPolicy", "direct"));

    /// <summary>One direction for each segment of a line, or of each of three arms.</summary>
    public static XElement ConnectScheme(params int[] segmentCounts)
    {
        var directions = Element("listOfLineDirection");
        var hasArms = segmentCounts.Length > 1;
        for (var arm = 0; arm < segmentCounts.Length; arm++)
        {
            for (var index = 0; index < segmentCounts[arm]; index++)
                directions.Add(LineDirection(hasArms ? arm : null, index));
        }
        var scheme = EmptyConnectScheme();
        scheme.Add(directions);
        return scheme;
    }

    private static XElement LineDirection(int? arm, int index) =>
        Element("lineDirection", Attr("arm", arm), Attr("index", index), Attr("value", "unknown"));

    private static string PointList(SbmlPoint[] points) =>
        string.Join(" ", points.Select(point => $"{Real(point.X)},{Real(point.Y)}"));
}
