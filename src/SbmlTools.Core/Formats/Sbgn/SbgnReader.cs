using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Geometry;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Pictures;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbgn;

/// <summary>Reads SBGN-ML 0.1 to 0.3, by local names and in any order, since real files seldom fit the schema.</summary>
internal sealed class SbgnReader(XmlCursor xml)
{
    public static DocumentContent Read(XmlCursor xml, IModelSource source)
    {
        var maps = new SbgnReader(xml).ReadMaps();
        var unsupported = maps.FindAll(m =>
            m.Language is { } language
                && (
                    language.Contains("entity", StringComparison.Ordinal)
                    || language.Contains("sbgn.er", StringComparison.Ordinal)
                )
            || m.Glyphs.Exists(g => SbgnClasses.IsEntityRelationship(g.Class))
        );
        const string Cause =
            "SBGN Entity Relationship maps are not supported; Process Description and Activity Flow are.";
        if (unsupported.Count > 0 && unsupported.Count == maps.Count)
            throw xml.Log.Failure(SbmlError.NotSupported, unsupported[0].Position, Cause);
        foreach (var map in unsupported.Where(maps.Remove))
        {
            xml.Log.Add(
                DiagnosticCode.UnknownType,
                $"The map '{map.Id}' is not drawn. {Cause}",
                map.Position,
                map.Id
            );
        }

        var mapIds = new IdPool(maps.Select(m => m.Id));
        foreach (var map in maps)
        {
            map.Id = map.Id.Length > 0 ? map.Id : mapIds.Take("map");
            DecodeLabels(map, xml.Log);
            SbgnReferences.Resolve(map, xml.Log);
        }
        var model = SbgnModel.Build(maps, source, xml.Log);
        return new(model, [.. maps.Select(map => new SbgnDrawing(map, xml.Log).Draw(model))]);
    }

    private static void DecodeLabels(StoredMap map, DiagnosticLog log)
    {
        if (
            map.Glyphs.Find(glyph =>
                glyph.Own is null && LeftoverEscapes.HasTelltale(glyph.Label, trustsBreaks: true)
            )
            is not { } telltale
        )
        {
            return;
        }
        LeftoverEscapes.Report(log, telltale.Label, telltale.Position, telltale.Id);
        foreach (var glyph in map.Glyphs.Where(g => g.Label is not null))
            glyph.Label = EscapedName.Decode(glyph.Label!).Text;
    }

    private List<StoredMap> ReadMaps()
    {
        // Version 0.1 has no map element.
        var loose = new StoredMap(xml.Position);
        List<StoredMap> maps = [];
        foreach (var name in xml.Children())
        {
            if (name != "map")
            {
                ReadMapPart(loose);
                continue;
            }
            var map = new StoredMap(xml.Position)
            {
                Id = xml.Token("id") ?? "",
                Language = (xml.Token("language") ?? xml.Token("version"))?.ToLowerInvariant(),
            };
            foreach (var _ in xml.Children())
                ReadMapPart(map);
            maps.Add(map);
        }
        maps.ForEach(map => map.Render ??= loose.Render);
        return loose.Glyphs.Count > 0 ? [loose, .. maps] : maps;
    }

    private void ReadMapPart(StoredMap map)
    {
        switch (xml.Name)
        {
            case "glyph":
                ReadGlyph(map.Glyphs, null);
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
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                case "label":
                    glyph.Label = xml.Attribute("text");
                    xml.ReadEach("bbox", () => glyph.LabelBounds = xml.Box());
                    break;
                case "bbox":
                    glyph.Bounds = xml.Box() is var box && box != default ? box : null;
                    break;
                case "state":
                    glyph.State = (xml.Token("value"), xml.Token("variable"));
                    break;
                case "clone":
                    (glyph.IsClone, glyph.Details.CloneLabel) = (true, xml.Token("label"));
                    xml.ReadEach("label", () => glyph.Details.CloneLabel = xml.Token("text"));
                    break;
                case "entity":
                    glyph.Details.Entity = xml.Token("name");
                    break;
                case "callout":
                    glyph.Callout = (xml.Token("target"), null);
                    xml.ReadEach("point", () => glyph.Callout = (glyph.Callout.Value.Target, xml.Point()));
                    break;
                case "port":
                    glyph.Ports.Add((xml.Token("id") ?? "", xml.Point()));
                    break;
                case "glyph":
                    glyph.Children.Add(ReadGlyph(all, glyph));
                    break;
                default:
                    ReadCommon(glyph);
                    break;
            }
        }
        return glyph;
    }

    private StoredArc ReadArc()
    {
        var arc = new StoredArc(ReadDetails(), xml.Position)
        {
            Id = xml.Token("id") ?? "",
            SourceId = xml.Token("source"),
            TargetId = xml.Token("target"),
        };
        List<(int Rank, SbmlPoint At, List<SbmlPoint> Controls)> stops = [];
        foreach (var name in xml.Children())
        {
            if (name is "start" or "next" or "end")
            {
                stops.Add(
                    (
                        name == "start" ? 0
                        : name == "next" ? 1
                        : 2,
                        xml.Point(),
                        []
                    )
                );
                xml.ReadEach("point", () => stops[stops.Count - 1].Controls.Add(xml.Point()));
            }
            else if (name == "glyph")
            {
                arc.Children.Add(ReadGlyph([], null));
            }
            else
            {
                ReadCommon(arc);
            }
        }
        stops = [.. stops.OrderBy(s => s.Rank)];
        arc.Curve =
            stops.Count < 2 || stops.TrueForAll(s => s.At == default)
                ? null
                : new([.. stops.Zip(stops.Skip(1), (from, to) => to.Controls switch
                        {
                            [] => Segment.Line(from.At, to.At),
                            [var control] => Segment.Quadratic(from.At, control, to.At),
                            _ => Segment.Bezier(from.At, to.Controls[0], to.Controls[1], to.At),
                        })]);
        return arc;
    }

    private void ReadCommon(StoredItem item)
    {
        if (xml.Name == "notes")
        {
            item.NotesAt = xml.Position;
        }
        else if (xml.Name == "extension")
        {
            ReadExtension(item);
        }
        // Newt keeps the sizes that its own editor needs here.
        else if (xml.Name != "extraInfo")
        {
            xml.Log.AddOnce(
                DiagnosticCode.UnknownElement,
                $"<{xml.Name}> is not part of SBGN-ML in this place and is not drawn.",
                xml.Position
            );
        }
    }

    private void ReadExtension(StoredItem item)
    {
        foreach (var name in xml.Descendants())
        {
            if (name == "RDF" && !item.CrossReferencesAt.IsKnown)
            {
                item.CrossReferencesAt = xml.Position;
            }
            else if (name == "renderInformation" && item is StoredMap map)
            {
                map.Render = new RenderReader(xml).ReadInformation();
            }
            else if (MeaningAnnotation.Is(xml))
            {
                item.Own = new(
                    xml.Token("element"),
                    xml.Attribute("name"),
                    xml.Token("compartment"),
                    xml.Flag("reversible") ?? false,
                    xml.Flag("side") ?? false,
                    XmlValues.SplitList(xml.Attribute("modifiers")),
                    MeaningAnnotation.ReadMeaning(xml)
                );
            }
        }
    }
}
