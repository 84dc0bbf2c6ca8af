using System.Xml;
using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Pictures;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Reads the parts of a reaction's annotation, which come in any order.</summary>
internal static class ReactionReader
{
    private const string NoAnchor = "INACTIVE";

    private static readonly char[] PointSeparators = [' ', '\t', '\r', '\n'];

    public static void ReadPart(XmlCursor xml, StoredReaction reaction)
    {
        switch (xml.Name)
        {
            case "reactionType":
                reaction.Type = ParseInteraction(xml, xml.Text(), "reaction type");
                break;
            case "baseReactants":
                ReadBaseLinks(xml, reaction.Reactants);
                break;
            case "baseProducts":
                ReadBaseLinks(xml, reaction.Products);
                break;
            case "listOfReactantLinks":
                xml.AddEach("reactantLink", reaction.AddedReactants, static xml => ReadLink(xml, "reactant"));
                break;
            case "listOfProductLinks":
                xml.AddEach("productLink", reaction.AddedProducts, static xml => ReadLink(xml, "product"));
                break;
            case "listOfModification":
                xml.AddEach("modification", reaction.Modifications, ReadModification);
                break;
            case "listOfGateMember":
                xml.AddEach("GateMember", reaction.GateMembers, ReadModification);
                break;
            case "connectScheme":
                ReadConnectScheme(xml, reaction);
                break;
            case "editPoints":
                ReadEditPoints(xml, reaction);
                break;
            case "offset":
                reaction.Offset = xml.Point();
                break;
            case "line":
                reaction.Line = xml.Line();
                break;
        }
    }

    private static Interaction ParseInteraction(XmlCursor xml, string? word, string what) =>
        xml.KnownWord<Interaction>(word, what) ?? Interaction.Unspecified;

    /// <summary>The tShapeIndex of the edit points wins over rectangleIndex, whichever comes first.</summary>
    private static void ReadConnectScheme(XmlCursor xml, StoredReaction reaction)
    {
        var boxSegment = xml.Integer("rectangleIndex");
        reaction.BoxSegment ??= boxSegment;
    }

    private static void ReadEditPoints(XmlCursor xml, StoredReaction reaction)
    {
        reaction.ArmPointCounts = ReadArmPointCounts(xml);
        reaction.BoxSegment = xml.Integer("tShapeIndex") ?? reaction.BoxSegment;
        reaction.EditPoints = ParsePoints(xml, xml.Text());
    }

    private static int[]? ReadArmPointCounts(XmlCursor xml)
    {
        var first = xml.Integer("num0");
        var second = xml.Integer("num1");
        var third = xml.Integer("num2");
        if (first is null && second is null && third is null)
            return null;
        return [Math.Max(0, first ?? 0), Math.Max(0, second ?? 0), Math.Max(0, third ?? 0)];
    }

    /// <summary>Version 2.3 lists species ids as text; later versions have an element for each.</summary>
    private static void ReadBaseLinks(XmlCursor xml, List<StoredLink> into)
    {
        var position = xml.Position;
        foreach (var (type, nameOrText) in xml.Nodes())
        {
            if (type == XmlNodeType.Text)
                AddLinksTo(XmlValues.SplitList(nameOrText), position, into);
            else if (type == XmlNodeType.Element && nameOrText is "baseReactant" or "baseProduct")
                into.Add(ReadLink(xml, "species"));
        }
    }

    private static void AddLinksTo(string[] speciesIds, SourcePosition position, List<StoredLink> into)
    {
        foreach (var id in speciesIds)
            into.Add(new StoredLink(position) { SpeciesId = id });
    }

    private static StoredLink ReadLink(XmlCursor xml, string speciesAttribute)
    {
        var link = new StoredLink(xml.Position) { SpeciesId = xml.Token(speciesAttribute) };
        if (xml.Token("alias") is { } alias)
            link.Aliases = [alias];
        ReadLinkParts(xml, link);
        return link;
    }

    private static StoredLink ReadModification(XmlCursor xml)
    {
        var link = new StoredLink(xml.Position)
        {
            SpeciesId = xml.Token("modifiers"),
            Aliases = XmlValues.SplitList(xml.Attribute("aliases")),
        };
        // A gate has its own kind as its type, and the effect of its output apart.
        var type = xml.Token("type");
        var outputType = xml.Token("modificationType");
        link.Gate = ParseGate(xml, type);
        link.Effect = ParseInteraction(xml, link.IsGate ? outputType : type, "modification type");
        link.EditPoints = ParsePoints(xml, xml.Attribute("editPoints"));
        link.Offset = xml.Point("offsetX", "offsetY");
        ReadLinkParts(xml, link);
        return link;
    }

    private static LogicGate? ParseGate(XmlCursor xml, string? type)
    {
        if (type is null || !type.StartsWith(CellDesignerWords.GatePrefix, StringComparison.Ordinal))
            return null;
        var word = type.Substring(CellDesignerWords.GatePrefix.Length);
        return xml.KnownWord<LogicGate>(word, "gate") ?? LogicGate.Unknown;
    }

    private static void ReadLinkParts(XmlCursor xml, StoredLink link)
    {
        link.TargetLine = ReadTargetLine(xml);
        foreach (var name in xml.Descendants())
        {
            if (name == "linkAnchor")
                link.Anchor = xml.Token("position") == NoAnchor ? null : xml.Keyword<Anchor>("position");
            else if (name == "editPoints")
                link.EditPoints = ParsePoints(xml, xml.Text());
            else if (name == "line")
                link.Line = xml.Line();
            else if (name == "linkTarget")
                ReadLinkTarget(xml, link);
            else if (name == "connectScheme")
                xml.Skip();
        }
    }

    private static TargetLine? ReadTargetLine(XmlCursor xml)
    {
        var text = xml.Token("targetLineIndex");
        // Most links say "-1," and one digit, which is read without splitting the text.
        if (text is ['-', '1', ',', >= '0' and <= '9'])
            return new TargetLine(TargetLine.OnlyArm, text[3] - '0');
        var pairs = ParsePoints(xml, text?.Replace(" ", ""));
        return pairs is [var pair] ? new TargetLine((int)pair.X, (int)pair.Y) : null;
    }

    private static void ReadLinkTarget(XmlCursor xml, StoredLink link)
    {
        var species = xml.Token("species");
        var alias = xml.Token("alias");
        link.LinkTarget = new LinkTarget(xml.Position, species, alias);
        link.SpeciesId ??= species;
        if (link.Aliases.Length == 0 && alias is not null)
            link.Aliases = [alias];
    }

    /// <summary>A list that makes no sense is reported, and counts as empty.</summary>
    private static SbmlPoint[] ParsePoints(XmlCursor xml, string? text)
    {
        if (text is null || string.IsNullOrWhiteSpace(text))
            return [];
        if (TryParsePoints(text) is { } points)
            return points;
        xml.ReportInvalid("list of points", text, "pairs of numbers such as 0.5,0.25");
        return [];
    }

    private static SbmlPoint[]? TryParsePoints(string text)
    {
        var numbers = XmlValues.SplitList(text);
        // With decimal commas there are more numbers than pairs, and no telling which comma is which.
        if (numbers.Length % 2 != 0 || Array.Exists(text.Split(PointSeparators), HasSeveralCommas))
            return null;

        var points = new SbmlPoint[numbers.Length / 2];
        for (var i = 0; i < points.Length; i++)
        {
            if (!Numbers.TryParseCoordinate(numbers[2 * i], out var x))
                return null;
            if (!Numbers.TryParseCoordinate(numbers[2 * i + 1], out var y))
                return null;
            points[i] = new SbmlPoint(x, y);
        }
        return points;
    }

    private static bool HasSeveralCommas(string pair) => pair.IndexOf(',') != pair.LastIndexOf(',');
}
