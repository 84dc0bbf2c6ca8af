using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Pictures;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Reads the aliases of compartments, complexes and species.</summary>
internal static class AliasReader
{
    public const string CloseUp = "SQUARE_CLOSEUP_";

    public static StoredCompartment ReadCompartment(XmlCursor xml)
    {
        var alias = new StoredCompartment(xml.Token("id") ?? "", xml.Token("compartment"), xml.Position);
        foreach (var name in xml.Children())
        {
            if (name == "class")
            {
                alias.Shape = xml.KnownWord<CompartmentShape>(
                    xml.Text().Replace(CloseUp, ""),
                    "compartment class"
                ) ?? default;
            }
            else if (name == "bounds")
            {
                alias.Bounds = xml.Box();
            }
            else if (name == "point")
            {
                alias.Point = xml.Point();
            }
            else if (name == "namePoint")
            {
                alias.NamePoint = xml.Point();
            }
            else if (name == "font")
            {
                alias.FontSize = xml.Coordinate("size");
            }
            else if (name == "doubleLine")
            {
                alias.Wall = new(
                    Width("thickness", Wall.Usual.Thickness),
                    Width("outerWidth", Wall.Usual.OuterWidth),
                    Width("innerWidth", Wall.Usual.InnerWidth)
                );
            }
            else if (name == "paint")
            {
                alias.Paint = xml.Paint();
            }
            else if (name == "info")
            {
                alias.Info = ReadInfo(xml);
            }
        }
        return alias;

        double Width(string attribute, double usual) => Math.Abs(xml.Coordinate(attribute) ?? usual);
    }

    public static void ReadSpecies(XmlCursor xml, List<StoredAlias> into) =>
        ReadParts(
            xml,
            into,
            new(xml.Token("id") ?? "", xml.Token("species"), xml.Position)
            {
                IsComplex = xml.Name == "complexSpeciesAlias",
                CompartmentAlias = xml.Token("compartmentAlias"),
                ComplexAlias = xml.Token("complexSpeciesAlias"),
            }
        );

    private static void ReadParts(XmlCursor xml, List<StoredAlias> into, StoredAlias alias)
    {
        into.Add(alias);
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                case "activity":
                    alias.Active = xml.Text() == "active";
                    break;
                case "bounds":
                    alias.Bounds = xml.Box();
                    break;
                case "font":
                    alias.FontSize = xml.Coordinate("size");
                    break;
                case "view":
                    alias.View = xml.Token("state") switch
                    {
                        "brief" => GlyphView.Brief,
                        "complexnoborder" => GlyphView.Borderless,
                        _ => GlyphView.Usual,
                    };
                    break;
                case "usualView":
                    alias.Usual = ReadView(xml);
                    break;
                case "briefView":
                    alias.Brief = ReadView(xml);
                    break;
                case "singleLine" or "paint":
                    alias.Usual = ReadViewPart(xml, alias.Usual);
                    break;
                case "structuralState":
                    alias.StateAngle = xml.Coordinate("angle");
                    break;
                case "info":
                    alias.Info = ReadInfo(xml);
                    break;
                case "listOfSpeciesTag":
                    ReadTags(xml, alias);
                    break;
                case "listOfInnerAliases":
                    ReadInnerAliases(xml, into, alias);
                    break;
            }
        }
    }

    /// <summary>A complex of version 2.3 has no box or outline of its own.</summary>
    private static void ReadInnerAliases(XmlCursor xml, List<StoredAlias> into, StoredAlias complex)
    {
        var first = into.Count;
        xml.ReadEach("innerAlias", () =>
        {
            var entry = xml.Token("heterodimerEntry");
            ReadParts(
                xml,
                into,
                new(
                    SpeciesReader.InnerId(complex.Id, entry),
                    SpeciesReader.InnerId(complex.SpeciesId, entry),
                    xml.Position
                )
                {
                    ComplexAlias = complex.Id,
                }
            );
        });
        (complex.IsComplex, complex.View) = (true, GlyphView.Borderless);
        complex.Bounds ??= Box.Covering(into.Skip(first).Select(a => a.Bounds).OfType<Box>());
    }

    private static StoredView ReadView(XmlCursor xml)
    {
        StoredView view = default;
        foreach (var _ in xml.Children())
            view = ReadViewPart(xml, view);
        return view;
    }

    private static StoredView ReadViewPart(XmlCursor xml, StoredView view) =>
        xml.Name switch
        {
            "singleLine" or "TagEdgeLine" => view with
            {
                LineWidth = xml.Coordinate("width") is >= 0 and var width ? width : null,
            },
            "paint" or "TagFramePaint" => view with { Paint = xml.Paint() },
            _ => view,
        };

    private static InfoUnit? ReadInfo(XmlCursor xml)
    {
        var (state, prefix, label, angle) = (
            xml.Token("state"),
            xml.Token("prefix"),
            xml.Token("label") ?? "",
            xml.Coordinate("angle")
        );
        // Here alone, angles run clockwise.
        return state == "open"
            ? new(
                EscapedName.Decode(prefix is null or "free input" ? label : $"{prefix}:{label}").Text,
                -angle ?? OutlineAngle.Top
            )
            : null;
    }

    private static void ReadTags(XmlCursor xml, StoredAlias alias) => xml.ReadEach("SpeciesTag", () =>
        {
            var tag = new StoredTag("", Side.Right, default, default);
            foreach (var name in xml.Children())
            {
                tag = name switch
                {
                    "KeyInfo" => tag with
                    {
                        Name = xml.Attribute("name") ?? "",
                        Pointing = xml.Keyword<Side>("direct") ?? Side.Right,
                    },
                    "TagBounds" => tag with { Bounds = xml.Box() },
                    _ => tag with { View = ReadViewPart(xml, tag.View) },
                };
            }
            alias.Tags = [.. alias.Tags, tag];
        });
}
