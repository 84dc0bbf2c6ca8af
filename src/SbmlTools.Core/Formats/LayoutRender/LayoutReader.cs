using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Markup;
using SbmlTools.Pictures;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>Reads one <c>layout</c> element.</summary>
internal sealed class LayoutReader(XmlCursor xml)
{
    private readonly StoredLayout layout = new()
    {
        Id = xml.Token("id"),
        Name = xml.Attribute("name"),
        Position = xml.Position,
    };

    private readonly List<Segment> segments = [];

    public StoredLayout Read()
    {
        ReadLayoutChildren();
        return layout;
    }

    /// <summary>Reads a <c>boundingBox</c>. Either half may be missing.</summary>
    public static (SbmlPoint? Position, SbmlPoint? Size, double? Z, double? Depth) ReadBox(XmlCursor xml)
    {
        (SbmlPoint? Position, SbmlPoint? Size, double? Z, double? Depth) box = default;
        foreach (var name in xml.Children())
        {
            if (name is "position" or "point")
                (box.Position, box.Z) = (xml.Point(), xml.Coordinate("z"));
            else if (name == "dimensions")
                (box.Size, box.Depth) = (xml.Point("width", "height"), xml.Coordinate("depth"));
            if (name == "point")
                ReportMisnamed(xml, "position");
        }
        return box;
    }

    public static void ReportMisnamed(XmlCursor xml, string properName) =>
        xml.Log.AddOnce(
            DiagnosticCode.MisnamedElement,
            $"<{xml.Name}> was read as <{properName}>.",
            xml.Position
        );

    private void ReadLayoutChildren()
    {
        foreach (var name in xml.Children())
        {
            if (name == "dimensions")
                (layout.Size, layout.Depth) = (xml.Point("width", "height"), xml.Coordinate("depth"));
            else if (name == "annotation")
                ReadAnnotation();
            else if (RenderReader.IsList(name))
                layout.Styles.AddRange(new RenderReader(xml).ReadList());
            else if (name.StartsWith("listOf", StringComparison.Ordinal))
                ReadGlyphs(null);
            else
                ReportUnknown();
        }
    }

    private void ReadAnnotation()
    {
        foreach (var name in xml.Children())
        {
            if (RenderReader.IsList(name))
                layout.Styles.AddRange(new RenderReader(xml).ReadList());
        }
    }

    private void ReadGlyphs(SbmlGlyph? parent)
    {
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                case "compartmentGlyph":
                    ReadGlyph(GlyphKind.Compartment, parent, "compartment");
                    break;
                case "speciesGlyph":
                    ReadGlyph(GlyphKind.Species, parent, "species");
                    break;
                case "reactionGlyph":
                    ReadGlyph(GlyphKind.Reaction, parent, "reaction");
                    break;
                case "speciesReferenceGlyph":
                    ReadGlyph(GlyphKind.Link, parent, "speciesReference", "speciesGlyph");
                    break;
                case "referenceGlyph":
                    if (parent is null)
                    {
                        xml.Log.AddOnce(
                            DiagnosticCode.MisplacedElement,
                            "A <referenceGlyph> stands outside any general glyph.",
                            xml.Position
                        );
                    }
                    ReadGlyph(GlyphKind.Link, parent, "reference", "glyph");
                    break;
                case "textGlyph":
                    ReadGlyph(GlyphKind.Text, parent, "originOfText", "graphicalObject");
                    break;
                case "generalGlyph" or "graphicalObject" or "additionalGlyph":
                    ReadGlyph(GlyphKind.Other, parent, "reference");
                    break;
                default:
                    ReportUnknown();
                    break;
            }
        }
    }

    private void ReadGlyph(GlyphKind kind, SbmlGlyph? parent, string reference, string? glyphReference = null)
    {
        var glyph = new SbmlGlyph(xml.Token("id") ?? "", kind)
        {
            Position = xml.Position,
            Parent = parent,
            IsPart = parent is not null && kind != GlyphKind.Link,
            IsBareObject = kind == GlyphKind.Other && xml.Name != "generalGlyph",
            ObjectRole = xml.Token("objectRole"),
            SboTerm = xml.Token("sboTerm"),
            Order = kind == GlyphKind.Compartment ? xml.Coordinate("order") : null,
            Label = kind == GlyphKind.Text && xml.Attribute("text") is { Length: > 0 } text ? text : null,
        };
        layout.Glyphs.Add(
            new(glyph)
            {
                Reference = xml.Token(reference),
                GlyphReference = glyphReference is null ? null : xml.Token(glyphReference),
                MetaIdReference = xml.Token("metaidRef"),
                Role = kind == GlyphKind.Link ? xml.Token("role") : null,
            }
        );
        foreach (var name in xml.Children())
        {
            if (name == "boundingBox")
                ReadBounds(glyph);
            else if (name == "curve")
                glyph.Curve = ReadCurve(glyph);
            else if (name is "listOfSpeciesReferenceGlyphs" or "listOfReferenceGlyphs" or "listOfSubGlyphs")
                ReadGlyphs(glyph);
            else
                ReportUnknown();
        }
    }

    private void ReadBounds(SbmlGlyph glyph)
    {
        (var position, var size, glyph.Z, glyph.Depth) = ReadBox(xml);
        var box = new Box(position?.X ?? 0, position?.Y ?? 0, size?.X ?? 0, size?.Y ?? 0);
        if (box.Width < 0 || box.Height < 0)
        {
            xml.Log.Add(
                DiagnosticCode.GeometryRepaired,
                $"The glyph '{glyph.Id}' has a negative size; its box was turned the right way.",
                glyph.Position,
                glyph.Id
            );
        }
        // Producers write a box of zeros, or one with no position, where they have none to give.
        if (position is not null && box != default)
            glyph.Bounds = box.Normalized();
        else if (box.HasArea)
            glyph.UnplacedSize = size;
    }

    private Curve? ReadCurve(SbmlGlyph glyph)
    {
        segments.Clear();
        foreach (var list in xml.Children())
        {
            if (list != "listOfCurveSegments")
                continue;
            foreach (var name in xml.Children())
            {
                if (name is "lineSegment" or "cubicBezier")
                    ReportMisnamed(xml, "curveSegment");
                else if (name != "curveSegment")
                    continue;
                if (ReadSegment(glyph) is { } segment)
                    segments.Add(segment);
            }
        }
        return segments.Count > 0 ? new Curve(segments.ToArray()) : null;
    }

    private Segment? ReadSegment(SbmlGlyph glyph)
    {
        var position = xml.Position;
        var claimsBezier =
            xml.Name == "cubicBezier"
            || xml.Token("type")?.EndsWith("CubicBezier", StringComparison.Ordinal) == true;
        SbmlPoint? start = null,
            end = null,
            control1 = null,
            control2 = null;
        foreach (var name in xml.Children())
        {
            SbmlPoint? point =
                xml.Coordinate("x") is { } x && xml.Coordinate("y") is { } y ? new(x, y) : null;
            _ = name switch
            {
                "start" => start = point,
                "end" => end = point,
                "basePoint1" => control1 = point,
                "basePoint2" => control2 = point,
                _ => null,
            };
        }
        if (start is not { } from || end is not { } to)
        {
            xml.Log.Add(
                DiagnosticCode.MissingGeometry,
                $"A curve segment of '{glyph.Id}' lacks its start or end and was left out.",
                position,
                glyph.Id
            );
            return null;
        }
        if (claimsBezier && (control1 is null || control2 is null))
        {
            xml.Log.Add(
                DiagnosticCode.GeometryRepaired,
                $"A Bézier of '{glyph.Id}' lacks a base point; it uses the other one, or runs straight.",
                position,
                glyph.Id
            );
        }
        if (from == default && to == default)
            return null;
        return (control1 ?? control2) is { } first
            ? Segment.Bezier(from, first, control2 ?? first, to)
            : Segment.Line(from, to);
    }

    private void ReportUnknown()
    {
        if (xml.Name is not ("notes" or "annotation"))
        {
            xml.Log.AddOnce(
                DiagnosticCode.UnknownElement,
                $"<{xml.Name}> is not part of SBML Layout and is not drawn.",
                xml.Position
            );
        }
    }
}
