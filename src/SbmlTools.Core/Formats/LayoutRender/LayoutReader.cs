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

    /// <summary>Used again for each curve, to spare an allocation.</summary>
    private readonly List<Segment> segments = [];

    /// <summary>
    /// A kind of glyph, and its names for the attributes that refer to an element and a glyph.
    /// </summary>
    private readonly record struct GlyphSyntax(
        GlyphKind Kind,
        string Reference,
        string? GlyphReference = null
    );

    /// <summary>The points of a curve segment, any of which the file may lack.</summary>
    private readonly record struct SegmentPoints(
        SbmlPoint? Start,
        SbmlPoint? End,
        SbmlPoint? Control1,
        SbmlPoint? Control2
    );

    public StoredLayout Read()
    {
        foreach (var name in xml.Children())
        {
            if (name == "dimensions")
                ReadDimensions();
            else if (name == "annotation")
                ReadAnnotation();
            else if (RenderReader.IsList(name))
                layout.Styles.AddRange(new RenderReader(xml).ReadList());
            else if (name.StartsWith("listOf", StringComparison.Ordinal))
                ReadGlyphs(parent: null);
            else
                ReportUnknown();
        }
        return layout;
    }

    private void ReadDimensions()
    {
        layout.Size = xml.Point("width", "height");
        layout.Depth = xml.Coordinate("depth");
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
            if (name == "referenceGlyph" && parent is null)
            {
                const string Message = "A <referenceGlyph> stands outside any general glyph.";
                xml.Log.AddOnce(DiagnosticCode.MisplacedElement, Message, xml.Position);
            }
            if (SyntaxOf(name) is { } syntax)
                ReadGlyph(syntax, parent);
            else
                ReportUnknown();
        }
    }

    private static GlyphSyntax? SyntaxOf(string elementName) =>
        elementName switch
        {
            "compartmentGlyph" => new GlyphSyntax(GlyphKind.Compartment, "compartment"),
            "speciesGlyph" => new GlyphSyntax(GlyphKind.Species, "species"),
            "reactionGlyph" => new GlyphSyntax(GlyphKind.Reaction, "reaction"),
            "speciesReferenceGlyph" => new GlyphSyntax(GlyphKind.Link, "speciesReference", "speciesGlyph"),
            "referenceGlyph" => new GlyphSyntax(GlyphKind.Link, "reference", "glyph"),
            "textGlyph" => new GlyphSyntax(GlyphKind.Text, "originOfText", "graphicalObject"),
            "generalGlyph" or "graphicalObject" or "additionalGlyph" => new GlyphSyntax(
                GlyphKind.Other,
                "reference"
            ),
            _ => null,
        };

    private void ReadGlyph(GlyphSyntax syntax, SbmlGlyph? parent)
    {
        var kind = syntax.Kind;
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
        var stored = new StoredGlyph(glyph)
        {
            Reference = xml.Token(syntax.Reference),
            GlyphReference = syntax.GlyphReference is null ? null : xml.Token(syntax.GlyphReference),
            MetaIdReference = xml.Token("metaidRef"),
            Role = kind == GlyphKind.Link ? xml.Token("role") : null,
        };
        layout.Glyphs.Add(stored);
        ReadGlyphChildren(glyph);
    }

    private void ReadGlyphChildren(SbmlGlyph glyph)
    {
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
        var stored = LayoutBox.Read(xml);
        glyph.Z = stored.Z;
        glyph.Depth = stored.Depth;
        var box = stored.ToBox();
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
        if (stored.Position is not null && box != default)
            glyph.Bounds = box.Normalized();
        else if (box.HasArea)
            glyph.UnplacedSize = stored.Size;
    }

    private Curve? ReadCurve(SbmlGlyph glyph)
    {
        segments.Clear();
        foreach (var name in xml.Children())
        {
            if (name == "listOfCurveSegments")
                ReadSegments(glyph);
        }
        return segments.Count > 0 ? new Curve(segments.ToArray()) : null;
    }

    private void ReadSegments(SbmlGlyph glyph)
    {
        foreach (var name in xml.Children())
        {
            if (name is "lineSegment" or "cubicBezier")
                Misnomers.Report(xml, "curveSegment");
            else if (name != "curveSegment")
                continue;
            if (ReadSegment(glyph) is { } segment)
                segments.Add(segment);
        }
    }

    private Segment? ReadSegment(SbmlGlyph glyph)
    {
        var position = xml.Position;
        var claimsBezier =
            xml.Name == "cubicBezier"
            || xml.Token("type")?.EndsWith("CubicBezier", StringComparison.Ordinal) == true;
        var points = ReadSegmentPoints();
        if (points is not { Start: { } start, End: { } end })
        {
            var message = $"A curve segment of '{glyph.Id}' lacks its start or end and was left out.";
            xml.Log.Add(DiagnosticCode.MissingGeometry, message, position, glyph.Id);
            return null;
        }
        if (claimsBezier && (points.Control1 is null || points.Control2 is null))
        {
            var message =
                $"A Bézier of '{glyph.Id}' lacks a base point; it uses the other one, or runs straight.";
            xml.Log.Add(DiagnosticCode.GeometryRepaired, message, position, glyph.Id);
        }

        if (start == default && end == default)
            return null;
        if ((points.Control1 ?? points.Control2) is { } first)
            return Segment.Bezier(start, first, points.Control2 ?? first, end);
        return Segment.Line(start, end);
    }

    private SegmentPoints ReadSegmentPoints()
    {
        SegmentPoints points = default;
        foreach (var name in xml.Children())
        {
            var point = ReadPoint();
            points = name switch
            {
                "start" => points with { Start = point },
                "end" => points with { End = point },
                "basePoint1" => points with { Control1 = point },
                "basePoint2" => points with { Control2 = point },
                _ => points,
            };
        }
        return points;
    }

    /// <summary>Null unless it has both coordinates.</summary>
    private SbmlPoint? ReadPoint()
    {
        if (xml.Coordinate("x") is { } x && xml.Coordinate("y") is { } y)
            return new SbmlPoint(x, y);
        return null;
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
