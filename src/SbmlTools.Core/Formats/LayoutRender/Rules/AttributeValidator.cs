using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender.Rules;

/// <summary>
/// Holds the attributes of an element against its rule, and hands their ids and references on to be judged
/// later.
/// </summary>
internal sealed class AttributeValidator(
    XmlScanner xml,
    Document document,
    RuleReferences references,
    RuleLog log
)
{
    // Nearly all attributes of a file are in one namespace, so the answer for the last one is kept.
    private string? lastNamespace;
    private bool lastIsOfOtherPackage;

    // What the element being checked refers to, in the two ways that must agree.
    private string? referencedMetaId;
    private string? referencedId;

    // A box has its z on one child and its depth on another.
    private bool boxHasZ;
    private bool boxHasDepth;

    public bool BoxHasDepthWithoutZ => boxHasDepth && !boxHasZ;

    public void StartBox()
    {
        boxHasZ = false;
        boxHasDepth = false;
    }

    public void Check(ElementRule rule, RuleSite site)
    {
        referencedMetaId = null;
        referencedId = null;

        // One bit for each attribute of the rule that the element has.
        var given = 0UL;
        for (var at = 0; at < xml.AttributeCount; at++)
        {
            var name = xml.AttributeName(at);
            if (IsExempt(name))
                continue;
            var index = rule.IndexOfAttribute(name.Local);
            if (index >= 0)
            {
                given |= 1UL << index;
                CheckKnown(rule.Attributes[index], at, site);
            }
            else
            {
                CheckUnknown(rule, at, site);
            }
            boxHasZ |= name.Local == "z";
            boxHasDepth |= name.Local == "depth";
        }

        CheckRequired(rule, given, site);
        if (rule.ConflictCode is { } code && referencedMetaId is not null && referencedId is not null)
            references.ExpectSame(site, code, referencedMetaId, referencedId);
    }

    private bool IsExempt(XmlName name) =>
        name.Declares is not null
        || name.Prefix.Text == "xsi"
        || name.Local is "xmlns" or "sboTerm"
        || IsOfOtherPackage(name.AttributeNamespace);

    private bool IsOfOtherPackage(string uri)
    {
        if (uri != lastNamespace)
        {
            lastNamespace = uri;
            lastIsOfOtherPackage = SbmlNamespaces.PackageOf(uri) is not (null or "layout" or "render");
        }
        return lastIsOfOtherPackage;
    }

    private void CheckKnown(AttributeRule rule, int at, RuleSite site)
    {
        // Most attributes are plain numbers, which need not be made into text.
        if ((rule.Kind is ValueKind.Number or ValueKind.Measure) && IsFiniteNumber(at))
            return;

        var value = xml.AttributeText(at).Trim();
        NoteReference(rule.Name, value);
        if (AttributeValues.Fault(rule, value) is { } wanted)
        {
            log.BadForm(
                rule.Code,
                site,
                $"The {rule.Name} of <{site.Element}> is '{value}'. Make it {wanted}."
            );
        }

        if (rule.Target is not null)
            references.Refer(site, rule, value);
        else if (rule.Kind == ValueKind.Id)
            DeclareId(rule, value, site);
    }

    private bool IsFiniteNumber(int at) =>
        xml.Texts.TryNumber(xml.AttributeValue(at), out var number) && double.IsFinite(number);

    private void DeclareId(AttributeRule rule, string id, RuleSite site)
    {
        var isOfRender = rule.Code != LayoutSchema.IdSyntax;
        if (isOfRender)
            references.DeclareRenderId(site.Element, id);
        else if (references.Declare(site) is { } earlier)
            log.DuplicateId(site, earlier);
    }

    /// <summary>An attribute that the rule does not list may still be one that SBML core allows.</summary>
    private void CheckUnknown(ElementRule rule, int at, RuleSite site)
    {
        var name = xml.AttributeName(at);
        var value = xml.AttributeText(at).Trim();
        NoteReference(name.Local, value);
        if (name.Local == "metaid")
        {
            references.DeclareMetaId(value, site.Id);
            return;
        }

        var isOfCore = name.Prefix.Text.Length == 0;
        // From Level 3 Version 2 on, any element may have an id and a name.
        var isIdOrName = name.Local is "id" or "name";
        var coreAllowsIt = isOfCore && isIdOrName && document is { Level: 3, Version: > 1 };
        if (coreAllowsIt || name.AttributeNamespace == TolerantNamespaces.SchemaInstance)
            return;
        var code = isOfCore ? rule.CoreCode : rule.AttributeCode;
        log.BadForm(code, site, $"<{site.Element}> may not have the attribute {name}. Remove it.");
    }

    private void NoteReference(string name, string value)
    {
        if (name == "metaidRef")
            referencedMetaId = value;
        else if (NamesAnElement(name))
            referencedId = value;
    }

    private static bool NamesAnElement(string attribute) =>
        attribute
            is "compartment"
                or "species"
                or "reaction"
                or "reference"
                or "originOfText"
                or "speciesReference";

    private void CheckRequired(ElementRule rule, ulong given, RuleSite site)
    {
        for (var i = 0; i < rule.Attributes.Length; i++)
        {
            var attribute = rule.Attributes[i];
            var isGiven = (given & (1UL << i)) != 0;
            if (attribute.IsRequired && !isGiven)
            {
                log.BadForm(
                    rule.AttributeCode,
                    site,
                    $"<{site.Element}> must have the attribute {attribute.Name}. Add it."
                );
            }
        }
    }
}
