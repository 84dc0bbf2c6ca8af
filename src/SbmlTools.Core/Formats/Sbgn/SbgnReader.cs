using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Formats.Sbgn.Rules;
using SbmlTools.Geometry;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Pictures;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// Reads SBGN-ML 0.1 to 0.3, by local names and in any order, since real files seldom fit the schema.
/// </summary>
internal sealed class SbgnReader(XmlCursor xml)
{
    /// <summary>A point of an arc, with the control points of the segment that ends there.</summary>
    private readonly record struct ArcPoint(SbmlPoint At, List<SbmlPoint> Controls);

    public static DocumentContent Read(XmlCursor xml, IModelSource source)
    {
        var log = xml.Log;
        var maps = new SbgnReader(xml).ReadMaps();
        RemoveUnsupported(maps, source, log);

        var madeUpIds = new IdPool(maps.Select(map => map.Id));
        foreach (var map in maps)
        {
            if (map.Id.Length == 0)
                map.Id = madeUpIds.Take("map");
            DecodeLabels(map, log);
            new SbgnReferences(map, log).Resolve();
        }
        var model = SbgnModel.Build(maps, source, log);
        return new DocumentContent(model, [.. maps.Select(map => SbgnDrawing.Draw(map, model, log))]);
    }

    /// <summary>A file that has no other maps is refused.</summary>
    private static void RemoveUnsupported(List<StoredMap> maps, IModelSource source, DiagnosticLog log)
    {
        const string Cause =
            "SBGN Entity Relationship maps are not supported; Process Description and Activity Flow are.";
        var unsupported = maps.FindAll(map => map.IsEntityRelationship);
        if (unsupported.Count > 0 && unsupported.Count == maps.Count)
        {
            // There will be no document to check, so the refusal brings the breaches along.
            var breaches = source.Origin.NewLog();
            SbgnValidator.Validate(
                XmlModelSource.TextOf(source),
                fromReading: [],
                breaches,
                CancellationToken.None
            );
            var refusal = log.Failure(SbmlError.NotSupported, unsupported[0].Position, Cause);
            refusal.Findings = breaches.Entries;
            throw refusal;
        }
        foreach (var map in unsupported)
        {
            maps.Remove(map);
            log.Add(
                DiagnosticCode.UnknownType,
                $"The map '{map.Id}' is not drawn. {Cause}",
                map.Position,
                map.Id
            );
        }
    }

    private static void DecodeLabels(StoredMap map, DiagnosticLog log)
    {
        var telltale = map.Glyphs.Find(glyph =>
            glyph.Own is null && LeftoverEscapes.HasTelltale(glyph.Label, trustsBreaks: true)
        );
        if (telltale is null)
            return;
        LeftoverEscapes.Report(log, telltale.Label, telltale.Position, telltale.Id);
        foreach (var glyph in map.Glyphs.Where(glyph => glyph.Label is not null))
            glyph.Label = EscapedName.Decode(glyph.Label!).Text;
    }

    private List<StoredMap> ReadMaps()
    {
        // Version 0.1 has no map element.
        var loose = new StoredMap(xml.Position);
        List<StoredMap> maps = [];
        foreach (var name in xml.Children())
        {
            if (name == "map")
                maps.Add(ReadMap());
            else
                ReadMapPart(loose);
        }
        foreach (var map in maps)
            map.Render ??= loose.Render;
        return loose.Glyphs.Count > 0 ? [loose, .. maps] : maps;
    }

    private StoredMap ReadMap()
    {
        var map = new StoredMap(xml.Position)
        {
            Id = xml.Token("id") ?? "",
            Language = SbgnLanguages.StatedBy(xml),
        };
        foreach (var _ in xml.Children())
            ReadMapPart(map);
        return map;
    }

    private void ReadMapPart(StoredMap map)
    {
        switch (xml.Name)
        {
            case "glyph":
                ReadGlyph(map.Glyphs, parent: null);
                break;
            case "arc":
                map.Arcs.Add(ReadArc());
                break;
            case "bbox":
                map.Bounds = xml.Box();
                break;
            case "arcgroup":
                foreach (var _ in xml.Children())
                    ReadMapPart(map);
                break;
            default:
                ReadCommon(map);
                break;
        }
    }

    private SbgnObject ReadDetails() =>
        new(xml.Token("class")?.ToLowerInvariant() ?? "")
        {
            Orientation = xml.Token("orientation"),
            MapRef = xml.Token("mapRef"),
            TagRef = xml.Token("tagRef"),
        };

    private StoredGlyph ReadGlyph(List<StoredGlyph> all, StoredGlyph? parent)
    {
        var glyph = new StoredGlyph(ReadDetails(), xml.Position)
        {
            Id = xml.Token("id") ?? "",
            Parent = parent,
            CompartmentRef = xml.Token("compartmentRef"),
            Order = xml.Coordinate("compartmentOrder"),
        };
        all.Add(glyph);
        foreach (var _ in xml.Children())
            ReadGlyphPart(glyph, all);
        return glyph;
    }

    private void ReadGlyphPart(StoredGlyph glyph, List<StoredGlyph> all)
    {
        switch (xml.Name)
        {
            case "label":
                ReadLabel(glyph);
                break;
            case "bbox":
                var box = xml.Box();
                glyph.Bounds = box == default ? null : box;
                break;
            case "state":
                glyph.State = new StateVariable(xml.Token("value"), xml.Token("variable"));
                break;
            case "clone":
                glyph.IsClone = true;
                glyph.Details.CloneLabel = ReadCloneLabel();
                break;
            case "entity":
                glyph.Details.Entity = xml.Token("name");
                break;
            case "callout":
                glyph.Callout = ReadCallout();
                break;
            case "port":
                glyph.Ports.Add(new Port(xml.Token("id") ?? "", xml.Point()));
                break;
            case "glyph":
                glyph.Children.Add(ReadGlyph(all, glyph));
                break;
            default:
                ReadCommon(glyph);
                break;
        }
    }

    private void ReadLabel(StoredGlyph glyph)
    {
        glyph.Label = xml.Attribute("text");
        xml.ReadEach("bbox", () => glyph.LabelBounds = xml.Box());
    }

    private string? ReadCloneLabel()
    {
        var label = xml.Token("label");
        xml.ReadEach("label", () => label = xml.Token("text"));
        return label;
    }

    private Callout ReadCallout()
    {
        var target = xml.Token("target");
        SbmlPoint? tip = null;
        xml.ReadEach("point", () => tip = xml.Point());
        return new Callout(target, tip);
    }

    private StoredArc ReadArc()
    {
        var arc = new StoredArc(ReadDetails(), xml.Position)
        {
            Id = xml.Token("id") ?? "",
            SourceId = xml.Token("source"),
            TargetId = xml.Token("target"),
        };
        List<ArcPoint> starts = [];
        List<ArcPoint> bends = [];
        List<ArcPoint> ends = [];
        foreach (var name in xml.Children())
        {
            if (name == "start")
                starts.Add(ReadArcPoint());
            else if (name == "next")
                bends.Add(ReadArcPoint());
            else if (name == "end")
                ends.Add(ReadArcPoint());
            else if (name == "glyph")
                arc.Children.Add(ReadGlyph(all: [], parent: null));
            else
                ReadCommon(arc);
        }
        arc.Curve = CurveThrough([.. starts, .. bends, .. ends]);
        return arc;
    }

    private ArcPoint ReadArcPoint()
    {
        var point = new ArcPoint(xml.Point(), Controls: []);
        xml.AddEach("point", point.Controls, static xml => xml.Point());
        return point;
    }

    /// <summary>Null if there are too few points, or all are zero.</summary>
    private static Curve? CurveThrough(List<ArcPoint> points)
    {
        if (points.Count < 2 || points.TrueForAll(point => point.At == default))
            return null;
        return new Curve([.. points.Zip(points.Skip(1), SegmentBetween)]);
    }

    private static Segment SegmentBetween(ArcPoint from, ArcPoint to) =>
        to.Controls switch
        {
            [] => Segment.Line(from.At, to.At),
            [var control] => Segment.Quadratic(from.At, control, to.At),
            _ => Segment.Bezier(from.At, to.Controls[0], to.Controls[1], to.At),
        };

    private void ReadCommon(StoredItem item)
    {
        switch (xml.Name)
        {
            case "notes":
                item.NotesAt = xml.Position;
                break;
            case "extension":
                ReadExtension(item);
                break;
            case "extraInfo":
                // Newt keeps the sizes that its own editor needs here.
                break;
            default:
                var message = $"<{xml.Name}> is not part of SBGN-ML in this place and is not drawn.";
                xml.Log.AddOnce(DiagnosticCode.UnknownElement, message, xml.Position);
                break;
        }
    }

    private void ReadExtension(StoredItem item)
    {
        foreach (var name in xml.Descendants())
        {
            if (name == "RDF" && !item.CrossReferencesAt.IsKnown)
                item.CrossReferencesAt = xml.Position;
            else if (name == "renderInformation" && item is StoredMap map)
                map.Render = new RenderReader(xml).ReadInformation();
            else if (MeaningAnnotation.Is(xml))
                item.Own = ReadOwnMeaning();
        }
    }

    private OwnMeaning ReadOwnMeaning() =>
        new(
            ModelId: xml.Token("element"),
            Name: xml.Attribute("name"),
            Compartment: xml.Token("compartment"),
            IsReversible: xml.Flag("reversible") ?? false,
            IsSide: xml.Flag("side") ?? false,
            UndrawnModifiers: XmlValues.SplitList(xml.Attribute("modifiers")),
            Meaning: MeaningAnnotation.ReadMeaning(xml)
        );
}
