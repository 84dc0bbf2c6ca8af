using SbmlTools.Diagnostics;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Reads the attributes of the scanner's element into a component, and holds them to its schema.
/// </summary>
internal sealed class AttributeChecks(XmlScanner xml, DocumentNamespaces namespaces, RuleReport report)
{
    /// <summary>Stands for an attribute that is not for these tables to judge.</summary>
    private const int Foreign = -2;

    /// <summary>Stands for an attribute that the tag has and the schema has not.</summary>
    private const int Unknown = -1;

    private readonly bool isLevel3 = report.Follows(Specifications.Level3);

    /// <summary>For each attribute of the start tag, its index in the schema, or why it has none.</summary>
    private int[] indexes = [];

    /// <summary>The component must be the last of its table.</summary>
    public void Read(Component element)
    {
        var schema = element.Schema;
        var count = xml.AttributeCount;
        if (indexes.Length < count)
            indexes = new int[count];

        // All values come first, so that a message can name the element.
        for (var place = 0; place < count; place++)
            indexes[place] = Find(schema, xml.AttributeName(place));
        for (var place = 0; place < count; place++)
        {
            if (indexes[place] >= 0 && HasValue(schema.Attributes[indexes[place]], place))
                Store(element, place);
        }

        var accountedFor = 0UL;
        for (var place = 0; place < count; place++)
        {
            var index = indexes[place];
            if (index == Unknown)
                ReportUnknown(element, xml.AttributeName(place));
            else if (index >= 0 && Check(element, schema.Attributes[index], place))
                accountedFor |= 1UL << index;
        }
        foreach (var index in schema.RequiredAttributes)
        {
            if ((accountedFor & (1UL << index)) == 0)
                ReportMissing(element, schema.Attributes[index]);
        }
    }

    /// <summary>If an attribute is there twice, the form with its package's prefix counts.</summary>
    private void Store(Component element, int place)
    {
        var index = indexes[place];
        var mayBeOverridden = element.Schema.Package is not null && !xml.AttributeName(place).MayHavePrefix;
        if (!mayBeOverridden || !IsRepeated(index))
            element.Table.AddValue(index, xml.AttributeValue(place));
    }

    private bool IsRepeated(int index) =>
        Array.IndexOf(indexes, index) != Array.LastIndexOf(indexes, index, xml.AttributeCount - 1);

    /// <summary>An empty value is none, unless it is of text that is required and may be empty.</summary>
    private bool HasValue(AttributeSchema attribute, int place)
    {
        if (xml.AttributeValue(place).Length > 0)
            return true;
        return attribute is { Syntax: ValueSyntax.Text, EmptyRule: null }
            && report.Follows(attribute.RequiredIn);
    }

    private int Find(ElementSchema element, XmlName name)
    {
        if (name.Declares is not null)
            return Foreign;

        // The flags of packages are checked with the root's namespaces.
        var uri = name.AttributeNamespace;
        if (uri.Length > 0 && isLevel3 && name.Local == "required" && element.Name == "sbml")
            return Foreign;

        var isPlain = uri.Length == 0 || uri == namespaces.Core || name.Local == "schemaLocation";
        var package = isPlain ? null : namespaces.CheckedPackageOf(uri);
        if (!isPlain && package is null)
            return namespaces.IsOtherPackage(uri) ? Foreign : Unknown;

        var attributes = element.Attributes;
        for (var i = 0; i < attributes.Length; i++)
        {
            if (attributes[i].Name == name.Local && IsWrittenAs(attributes[i], package, element))
                return i;
        }
        return IsUnknown(element, package) ? Unknown : Foreign;
    }

    private static bool IsWrittenAs(AttributeSchema attribute, string? package, ElementSchema element)
    {
        if (attribute.Package == package)
            return true;
        if (element.Package is null || Schema.FindPackage(element.Package)!.NeedsPrefixes)
            return false;

        // On a package's own elements, libSBML takes an attribute with the prefix or without.
        return package is null || package == element.Package;
    }

    /// <summary>
    /// libSBML looks at a package's attributes only on the elements that the package extends.
    /// </summary>
    private static bool IsUnknown(ElementSchema element, string? package)
    {
        if (package is null || package == element.Package || element.Name == "sbml")
            return true;
        return ExtensionOf(element, package) is not null;
    }

    private static ElementSchema? ExtensionOf(ElementSchema element, string? package) =>
        Array.Find(element.Extensions, extension => extension.Package == package);

    /// <summary>False if the attribute is as good as missing.</summary>
    private bool Check(Component element, AttributeSchema attribute, int place)
    {
        if (HasValue(attribute, place))
        {
            CheckSyntax(element, attribute, place);
            return true;
        }
        if (attribute.EmptyRule is not { } rule)
            return false;
        ReportEmpty(rule, element, attribute);
        return true;
    }

    private void CheckSyntax(Component element, AttributeSchema attribute, int place)
    {
        // Text and plain numbers are most of a file's values, and need no string to be found right.
        var isNumber =
            attribute.Syntax == ValueSyntax.Number && xml.Texts.TryNumber(xml.AttributeValue(place), out _);
        if (attribute.Syntax == ValueSyntax.Text || isNumber)
            return;

        var value = xml.AttributeText(place);
        if (AttributeSyntax.Fault(attribute, value) is not { } expected)
            return;
        var predicate = $"has {attribute.Name}=\"{value}\", which must be {expected}.";
        report.Add(SyntaxRule(element, attribute), element, predicate, CodeForMisspelt(attribute));
    }

    private void ReportEmpty(int rule, Component element, AttributeSchema attribute) =>
        report.Add(
            rule,
            element,
            $"has an empty '{attribute.Name}'. Give it a value.",
            CodeForAbsent(attribute)
        );

    /// <summary>
    /// In Level 3, a required value that cannot be read counts against the element's own rule.
    /// </summary>
    private int SyntaxRule(Component element, AttributeSchema attribute)
    {
        var countsAsMissing = isLevel3 && attribute.Rule == GeneralRules.WrongType;
        return countsAsMissing && report.Follows(attribute.RequiredIn)
            ? element.Schema.AttributeRule
            : attribute.Rule;
    }

    private void ReportMissing(Component element, AttributeSchema attribute)
    {
        var rule = isLevel3
            ? attribute.MissingRule ?? element.Schema.AttributeRule
            : GeneralRules.MissingAttribute;
        var name = attribute.Package is null ? attribute.Name : $"{attribute.Package}:{attribute.Name}";
        report.Add(rule, element, $"lacks the attribute '{name}'. Add it.", CodeForAbsent(attribute));
    }

    private void ReportUnknown(Component element, XmlName name)
    {
        var schema = element.Schema;
        var lacksPrefix =
            schema.Package is not null && name.Prefix.Text.Length == 0 && schema.Allows(name.Local);
        if (!lacksPrefix)
        {
            var predicate = $"may not have the attribute '{name}' in this version of SBML. Remove it.";
            report.Add(RuleAgainst(schema, name), element, predicate);
            return;
        }

        var advice = $"has '{name}' without a prefix. Write it as '{schema.Package}:{name}'.";
        if (name.Local is "id" or "name")
            report.Add(schema.AttributeRule, element, advice);
        else
            report.Warn(schema.AttributeRule, element, advice);
    }

    private int RuleAgainst(ElementSchema element, XmlName name)
    {
        if (!isLevel3)
            return GeneralRules.AgainstSchema;

        var package = namespaces.CheckedPackageOf(name.AttributeNamespace);
        if (package is null)
            return element.CoreAttributeRule ?? element.AttributeRule;
        if (package == element.Package || element.Name == "sbml")
            return element.AttributeRule;
        return ExtensionOf(element, package)!.AttributeRule;
    }

    private static DiagnosticCode? CodeForAbsent(AttributeSchema attribute) =>
        attribute.Key == "id" ? DiagnosticCode.IllegalId : attribute.Target?.Code;

    private static DiagnosticCode? CodeForMisspelt(AttributeSchema attribute)
    {
        if (attribute.Syntax is ValueSyntax.Number or ValueSyntax.Integer or ValueSyntax.Flag)
            return DiagnosticCode.InvalidValue;
        return CodeForAbsent(attribute);
    }
}
