using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Pictures;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Reads the aliases of compartments, complexes and species.</summary>
internal static class AliasReader
{
    public static StoredCompartment ReadCompartment(XmlCursor xml)
    {
        var alias = new StoredCompartment(xml.Token("id") ?? "", xml.Token("compartment"), xml.Position);
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                case "class":
                    alias.Shape = ReadShape(xml);
                    break;
                case "bounds":
                    alias.Bounds = xml.Box();
                    break;
                case "point":
                    alias.Point = xml.Point();
                    break;
                case "namePoint":
                    alias.NamePoint = xml.Point();
                    break;
                case "font":
                    alias.FontSize = xml.Coordinate("size");
                    break;
                case "doubleLine":
                    alias.Wall = ReadWall(xml);
                    break;
                case "paint":
                    alias.Paint = xml.Paint();
                    break;
                case "info":
                    alias.Info = ReadInfo(xml);
                    break;
            }
        }
        return alias;
    }

    /// <summary>Adds the alias to the list, followed by any that version 2.3 keeps inside it.</summary>
    public static void ReadSpecies(XmlCursor xml, List<StoredAlias> into)
    {
        var alias = new StoredAlias(xml.Token("id") ?? "", xml.Token("species"), xml.Position)
        {
            IsComplex = xml.Name == "complexSpeciesAlias",
            CompartmentAlias = xml.Token("compartmentAlias"),
            ComplexAlias = xml.Token("complexSpeciesAlias"),
        };
        into.Add(alias);
        ReadParts(xml, alias, into);
    }

    private static CompartmentShape ReadShape(XmlCursor xml)
    {
        var word = xml.Text().Replace(CellDesignerWords.CloseUpPrefix, "");
        return xml.KnownWord<CompartmentShape>(word, "compartment class") ?? CompartmentShape.Square;
    }

    private static Wall ReadWall(XmlCursor xml) =>
        new(
            Math.Abs(xml.Coordinate("thickness") ?? Wall.Usual.Thickness),
            Math.Abs(xml.Coordinate("outerWidth") ?? Wall.Usual.OuterWidth),
            Math.Abs(xml.Coordinate("innerWidth") ?? Wall.Usual.InnerWidth)
        );

    private static void ReadParts(XmlCursor xml, StoredAlias alias, List<StoredAlias> into)
    {
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                case "activity":
                    alias.Active = xml.Text() == CellDesignerWords.Active;
                    break;
                case "bounds":
                    alias.Bounds = xml.Box();
                    break;
                case "font":
                    alias.FontSize = xml.Coordinate("size");
                    break;
                case "view":
                    alias.View = ViewOf(xml.Token("state"));
                    break;
                case "usualView":
                    alias.Usual = ReadView(xml);
                    break;
                case "briefView":
                    alias.Brief = ReadView(xml);
                    break;
                // Version 2.3 has no usualView round these.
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
                    ReadInnerAliases(xml, alias, into);
                    break;
            }
        }
    }

    private static GlyphView ViewOf(string? state) =>
        state switch
        {
            CellDesignerWords.BriefView => GlyphView.Brief,
            CellDesignerWords.BorderlessView => GlyphView.Borderless,
            _ => GlyphView.Usual,
        };

    /// <summary>A complex of version 2.3 has no box or outline of its own.</summary>
    private static void ReadInnerAliases(XmlCursor xml, StoredAlias complex, List<StoredAlias> into)
    {
        var firstMember = into.Count;
        xml.ReadEach("innerAlias", () => ReadInnerAlias(xml, complex, into));
        complex.IsComplex = true;
        complex.View = GlyphView.Borderless;
        complex.Bounds ??= Box.Covering(into.Skip(firstMember).Select(member => member.Bounds).OfType<Box>());
    }

    private static void ReadInnerAlias(XmlCursor xml, StoredAlias complex, List<StoredAlias> into)
    {
        var entry = xml.Token("heterodimerEntry");
        var id = SpeciesReader.InnerId(complex.Id, entry);
        var speciesId = SpeciesReader.InnerId(complex.SpeciesId, entry);
        var member = new StoredAlias(id, speciesId, xml.Position) { ComplexAlias = complex.Id };
        into.Add(member);
        ReadParts(xml, member, into);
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
            "singleLine" or "TagEdgeLine" => view with { LineWidth = ReadLineWidth(xml) },
            "paint" or "TagFramePaint" => view with { Paint = xml.Paint() },
            _ => view,
        };

    private static double? ReadLineWidth(XmlCursor xml)
    {
        var width = xml.Coordinate("width");
        return width >= 0 ? width : null;
    }

    private static InfoUnit? ReadInfo(XmlCursor xml)
    {
        // All four are read even if the unit is not shown, or they would be reported as unknown.
        var state = xml.Token("state");
        var prefix = xml.Token("prefix");
        var label = xml.Token("label") ?? "";
        var clockwiseAngle = xml.Coordinate("angle");
        if (state != CellDesignerWords.OpenInfo)
            return null;

        var text = prefix is null or CellDesignerWords.NoPrefix ? label : $"{prefix}:{label}";
        // Every other angle in the file runs counter-clockwise, as ours do.
        return new InfoUnit(EscapedName.Decode(text).Text, -clockwiseAngle ?? OutlineAngle.Top);
    }

    private static void ReadTags(XmlCursor xml, StoredAlias alias) =>
        xml.ReadEach("SpeciesTag", () => alias.Tags = [.. alias.Tags, ReadTag(xml)]);

    private static StoredTag ReadTag(XmlCursor xml)
    {
        var tag = new StoredTag("", Side.Right, Bounds: default, View: default);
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
        return tag;
    }
}
