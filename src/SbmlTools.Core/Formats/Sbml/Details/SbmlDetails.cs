using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Details;

/// <summary>
/// Itemizes an SBML file for a comparison. In SBML core and the packages that are read, it knows the
/// defaults, what identifies each element and what typed objects already speak for. All else is taken as it
/// stands.
/// </summary>
internal sealed class SbmlDetails
{
    /// <summary>What tells apart the items of a list that are no elements of the model.</summary>
    private static readonly string[] KeyAttributes =
    [
        "species",
        "specie",
        "qualitativeSpecies",
        "variable",
        "idRef",
        "metaIdRef",
        "reaction",
        "geneProduct",
        "reference",
        "kind",
        "resultLevel",
    ];

    /// <summary>The constants and symbols that infix text writes as it would an id.</summary>
    private static readonly HashSet<string> ReservedWords =
    [
        .. "pi exponentiale true false INF NaN time avogadro delay rateOf".Split(' '),
    ];

    private readonly Document document;
    private readonly Document counterpart;
    private readonly IReadOnlyList<SbmlDiagramFormat> diagramFormats;
    private readonly bool withDiagrams;
    private readonly Dialects dialects;
    private readonly AttributeDetails attributes;
    private readonly DocumentationDetails documentation;
    private readonly MarkupDetails foreign;
    private readonly Dictionary<SourcePosition, SbmlElement> byPosition = [];
    private readonly Dictionary<SourcePosition, SbmlParticipant> participants = [];

    /// <summary>The XML knows only lines and columns, and a formula is decoded from its offset.</summary>
    private readonly Lazy<Dictionary<SourcePosition, SourcePosition>> formulaPositions;

    public SbmlDetails(
        Document document,
        Document counterpart,
        IReadOnlyList<SbmlDiagramFormat> diagramFormats,
        bool withDiagrams
    )
    {
        this.document = document;
        this.counterpart = counterpart;
        this.diagramFormats = diagramFormats;
        this.withDiagrams = withDiagrams;
        dialects = new Dialects(document, counterpart);
        attributes = new AttributeDetails(dialects);
        documentation = new DocumentationDetails(dialects);
        foreign = new MarkupDetails(CoverageOfForeign);
        formulaPositions = new(FindFormulas);

        var model = document.Network;
        foreach (var element in model.Elements.Concat(model.OtherElements).Prepend(model))
            byPosition[element.Position] = element;
        foreach (var participant in model.Reactions.SelectMany(reaction => reaction.Participants))
            participants[participant.Position] = participant;
    }

    public Detail Itemize() => OfComponent(MarkupDetails.Load(document));

    private static bool IsComponent(XElement element, XElement parent) =>
        element.Name.Namespace == parent.Name.Namespace
        || SbmlNamespaces.PackageOf(element.Name.NamespaceName) is "fbc" or "groups" or "qual";

    private static string? ValueOf(XElement element, string localName) =>
        element.AttributeNamed(localName)?.Value.Trim();

    private Dictionary<SourcePosition, SourcePosition> FindFormulas()
    {
        var text = XmlModelSource.TextOf(document);
        return text.ReadElement(text.FindRoot().Position, xml =>
        {
            Dictionary<SourcePosition, SourcePosition> found = [];
            foreach (var name in xml.Descendants())
            {
                if (name == "math")
                    found[xml.Position] = xml.Position;
            }
            return found;
        });
    }

    private bool IsDiagram(XElement element) => diagramFormats.Any(format => format.Owns(element));

    private Coverage? CoverageOfForeign(XElement element, Coverage inherited)
    {
        if (inherited != Coverage.None || !IsDiagram(element))
            return inherited;
        return withDiagrams && dialects.Markup != Coverage.Whole ? dialects.Markup : null;
    }

    private Detail OfComponent(XElement element)
    {
        var typed = byPosition.GetValueOrDefault(element.Position());
        var participant = participants.GetValueOrDefault(element.Position());
        List<Detail> parts = [.. attributes.Of(element, typed, participant)];
        if (typed is Network model && document.Level != counterpart.Level)
            parts.AddRange(DefaultUnits.Of(element, model, document.Level));
        foreach (var child in element.Elements())
        {
            if (OfChild(child, element, isTyped: typed is not null) is { } part)
                parts.Add(part);
        }

        // Version 1 of fbc states these apart from the reaction that they are about.
        var isAboutReaction = element.Name.LocalName is "fluxBound" or "geneAssociation";
        return new Detail(NameOf(element, typed), CoverageOfComponent(element), MarkupDetails.TextOf(element))
        {
            Parts = element.Name.LocalName is "and" or "or" ? InFixedOrder(parts) : parts,
            Owner = isAboutReaction ? document.Network.Find(ValueOf(element, "reaction")) : typed,
            // A reaction's sides are compared as sums, however many references they are made of.
            IsIncidental = element.IsList() || typed is Network || participant?.Stoichiometry is not null,
        };
    }

    private static List<Detail> InFixedOrder(List<Detail> parts) =>
        [.. parts.OrderBy(part => part.ToString(), StringComparer.Ordinal)];

    private Coverage CoverageOfComponent(XElement element) =>
        element.Name.LocalName == "stoichiometryMath" && dialects.AreSame ? Coverage.None : dialects.Typed;

    private Detail? OfChild(XElement child, XElement parent, bool isTyped) =>
        child.Name.LocalName switch
        {
            "notes" => documentation.OfNotes(child, isTyped),
            "message" => documentation.OfNotes(child, isTyped: false),
            "annotation" or "annotations" => OfAnnotation(child, isTyped),
            "math" => OfMaths(child),
            _ when IsComponent(child, parent) && !IsDiagram(child) => OfComponent(child),
            _ => foreign.Of(child, Coverage.None),
        };

    private string NameOf(XElement element, SbmlElement? typed)
    {
        if (typed is Network)
            return "model";
        if (typed is not null)
            return $"{typed.ElementKind}[{typed.Key}]";

        // Level 1 and Level 2 have other words for the same things.
        var name = element.Name.LocalName switch
        {
            "specieReference" => "speciesReference",
            "localParameter" => "parameter",
            "listOfLocalParameters" => "listOfParameters",
            _ => element.Name.LocalName,
        };
        var key = KeyAttributes
            .Select(attribute => ValueOf(element, attribute))
            .FirstOrDefault(value => value is not null);
        if (name is "parameter" or "compartmentType")
            key = ValueOf(element, document.Level == 1 ? "name" : "id");
        if (name == "unit")
            key = UnitFactor.InBritishSpelling(key ?? "");
        return key is null ? name : $"{name}[{key}]";
    }

    private Detail OfAnnotation(XElement annotation, bool isTyped)
    {
        List<Detail> parts = [];
        if (MarkupDetails.TextOf(annotation) is { } text)
            parts.Add(new Detail("text", Coverage.None, text));
        foreach (var child in annotation.Elements().SelectMany(Unwrapped))
        {
            var part = child.Name.LocalName switch
            {
                "RDF" => documentation.OfRdf(child, isTyped),
                "listOfGeneAssociations" => OfComponent(child),
                _ => foreign.Of(child, Coverage.None, isAnnotation: true),
            };
            if (part is not null)
                parts.Add(part);
        }
        return new Detail("annotation", Coverage.None) { Parts = parts, IsIncidental = true };
    }

    private static IEnumerable<XElement> Unwrapped(XElement element) =>
        element.Name.LocalName == SbmlNamespaces.WrapperName
            ? element.Elements().SelectMany(Unwrapped)
            : [element];

    private Detail OfMaths(XElement math)
    {
        var isStoichiometry = math.Parent!.Name.LocalName == "stoichiometryMath";
        var coverage = isStoichiometry ? CoverageOfComponent(math.Parent) : dialects.Typed;
        var formula = document.Network.Source.ReadFormula(
            formulaPositions.Value[math.Position()],
            isCanonical: true
        );
        return new Detail("math", coverage, formula)
        {
            Parts = [.. math.Descendants().SelectMany(BeyondInfix)],
        };
    }

    /// <summary>
    /// What the infix text of a formula does not show: the units of a number, that a name is an id and no
    /// constant, and anything after the formula.
    /// </summary>
    private static IEnumerable<Detail> BeyondInfix(XElement node)
    {
        var name = node.Name.LocalName;
        if (name is "annotation" or "annotation-xml")
            yield return new Detail(name, Coverage.None, MarkupDetails.Normalize(node.Value));
        if (name == "ci" && ReservedWords.Contains(node.Value.Trim()))
            yield return new Detail(name, Coverage.None, node.Value.Trim());
        if (node.Parent!.Name.LocalName == "math" && node.ElementsBeforeSelf().Any())
            yield return new Detail(name, Coverage.None, MarkupDetails.Normalize(node.Value));

        foreach (var attribute in MarkupDetails.AttributesOf(node))
        {
            var value = attribute.Value.Trim();
            var isSpelling = value is "real" or "integer" or "e-notation" or "rational" or "text";
            if (!isSpelling || attribute.Name.LocalName == "units")
                yield return new Detail($"{name}/{attribute.Name.LocalName}", Coverage.None, value);
        }
    }
}
