using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Pictures;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Reads the parts of a reaction's annotation, which come in any order.</summary>
internal static class ReactionReader
{
    public const string GatePrefix = "BOOLEAN_LOGIC_GATE_";

    private static readonly char[] PointSeparators = [' ', '\t', '\r', '\n'];

    public static void ReadPart(XmlCursor xml, StoredReaction reaction)
    {
        switch (xml.Name)
        {
            case "reactionType":
                reaction.Type = xml.KnownWord<Interaction>(xml.Text(), "reaction type")
                    ?? Interaction.Unspecified;
                break;
            case "baseReactants":
                ReadBase(xml, reaction.Reactants);
                break;
            case "baseProducts":
                ReadBase(xml, reaction.Products);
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
                reaction.BoxSegment = xml.Integer("rectangleIndex") is { } segment
                    ? reaction.BoxSegment ?? segment
                    : reaction.BoxSegment;
                break;
            case "editPoints":
                var (first, second, third) = (xml.Integer("num0"), xml.Integer("num1"), xml.Integer("num2"));
                reaction.ArmPointCounts = (first ?? second ?? third) is null
                    ? null
                    : [Math.Max(0, first ?? 0), Math.Max(0, second ?? 0), Math.Max(0, third ?? 0)];
                reaction.BoxSegment = xml.Integer("tShapeIndex") ?? reaction.BoxSegment;
                reaction.EditPoints = ParsePoints(xml, xml.Text());
                break;
            case "offset":
                reaction.Offset = xml.Point();
                break;
            case "line":
                reaction.Line = xml.Line();
                break;
        }
    }

    /// <summary>Version 2.3 lists species ids as text; later versions have an element for each.</summary>
    private static void ReadBase(XmlCursor xml, List<StoredLink> into)
    {
        var position = xml.Position;
        foreach (var (type, value) in xml.Nodes())
        {
            if (type == System.Xml.XmlNodeType.Text)
                into.AddRange(LinksTo(XmlValues.SplitList(value), position));
            else if (type == System.Xml.XmlNodeType.Element && value is "baseReactant" or "baseProduct")
                into.Add(ReadLink(xml, "species"));
        }
    }

    private static IEnumerable<StoredLink> LinksTo(string[] species, SourcePosition position) =>
        species.Select(id => new StoredLink(position) { SpeciesId = id });

    private static StoredLink ReadLink(XmlCursor xml, string speciesAttribute) =>
        ReadLinkParts(
            xml,
            new(xml.Position)
            {
                SpeciesId = xml.Token(speciesAttribute),
                Aliases = xml.Token("alias") is { } alias ? [alias] : [],
            }
        );

    private static StoredLink ReadModification(XmlCursor xml)
    {
        var (type, outputType) = (xml.Token("type"), xml.Token("modificationType"));
        var isGate = type?.StartsWith(GatePrefix, StringComparison.Ordinal) == true;
        return ReadLinkParts(
            xml,
            new(xml.Position)
            {
                SpeciesId = xml.Token("modifiers"),
                Aliases = XmlValues.SplitList(xml.Attribute("aliases")),
                Gate = isGate
                    ? xml.KnownWord<LogicGate>(type!.Substring(GatePrefix.Length), "gate")
                        ?? LogicGate.Unknown
                    : null,
                Effect = xml.KnownWord<Interaction>(isGate ? outputType : type, "modification type")
                    ?? Interaction.Unspecified,
                EditPoints = ParsePoints(xml, xml.Attribute("editPoints")),
                Offset = xml.Point("offsetX", "offsetY"),
            }
        );
    }

    private static StoredLink ReadLinkParts(XmlCursor xml, StoredLink link)
    {
        var index = xml.Token("targetLineIndex");
        if (index is ['-', '1', ',', >= '0' and <= '9'])
            link.Target = (-1, index[3] - '0');
        else if (ParsePoints(xml, index?.Replace(" ", "")) is [var target])
            link.Target = ((int)target.X, (int)target.Y);
        foreach (var name in xml.Descendants())
        {
            if (name == "linkAnchor")
                link.Anchor = xml.Token("position") == "INACTIVE" ? null : xml.Keyword<Anchor>("position");
            else if (name == "editPoints")
                link.EditPoints = ParsePoints(xml, xml.Text());
            else if (name == "line")
                link.Line = xml.Line();
            else if (name == "linkTarget")
                ReadTarget(xml, link);
            else if (name == "connectScheme")
                xml.Skip();
        }
        return link;
    }

    private static void ReadTarget(XmlCursor xml, StoredLink link)
    {
        var (species, alias) = (xml.Token("species"), xml.Token("alias"));
        link.Repeated = (xml.Position, species, alias);
        link.SpeciesId ??= species;
        if (link.Aliases.Length == 0 && alias is not null)
            link.Aliases = [alias];
    }

    private static SbmlPoint[] ParsePoints(XmlCursor xml, string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return [];
        var numbers = XmlValues.SplitList(text);
        var points = new SbmlPoint[numbers.Length / 2];
        // With decimal commas there are more numbers than pairs, and no telling which comma is which.
        var isSound =
            numbers.Length % 2 == 0
            && text!.Split(PointSeparators).All(pair => pair.IndexOf(',') == pair.LastIndexOf(','));
        for (var i = 0; isSound && i < points.Length; i++)
        {
            isSound =
                Numbers.TryParseCoordinate(numbers[2 * i], out var x)
                & Numbers.TryParseCoordinate(numbers[2 * i + 1], out var y);
            points[i] = new(x, y);
        }
        if (!isSound)
            xml.ReportInvalid("list of points", text!, "pairs of numbers such as 0.5,0.25");
        return isSound ? points : [];
    }
}
