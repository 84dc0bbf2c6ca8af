using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender.Rules;

/// <summary>Holds an element of Layout or Render, and all inside it, against its rule.</summary>
internal sealed class ElementValidator(
    XmlScanner xml,
    LineCounter lines,
    AttributeValidator attributes,
    RuleReferences references,
    RuleLog log,
    CancellationToken cancellation
)
{
    private SourcePosition Position => lines.At(xml.NameOffset);
    private string Name => xml.Name.Local;

    public void Validate(ElementRule declared, RuleSite? parent)
    {
        var site = new RuleSite(Name, xml.OwnAttribute("id")?.Trim() ?? parent?.Id, Position)
        {
            IsInLineEnding = parent is { IsInLineEnding: true } or { Element: "lineEnding" },
        };
        if (site.Element == "layout")
        {
            cancellation.ThrowIfCancellationRequested();
            references.StartLayout();
        }
        if (RuleForKind(declared, site) is not { } rule)
            return;

        attributes.Check(rule, site);
        List<string> childNames = [];
        CheckChildren(rule, site, childNames);
        CheckNothingIsMissing(rule, site, childNames);
    }

    /// <summary>The rule that an element's xsi:type selects, where it has kinds. Null if none fits.</summary>
    private ElementRule? RuleForKind(ElementRule rule, RuleSite site)
    {
        if (rule.Kinds is not { } kinds)
            return rule;

        var type = xml.FindAttribute("type", TolerantNamespaces.SchemaInstance)?.Trim();
        var withoutPrefix = type?.Substring(type.IndexOf(':') + 1) ?? "";
        if (kinds.TryGetValue(withoutPrefix, out var kind))
            return kind;

        // Render has no rule on the type of an element, whose attributes show what it is.
        if (site.Element == "element")
        {
            return kinds[
                xml.OwnAttribute("basePoint1_x") is null ? RenderSchema.PointType : RenderSchema.BezierType
            ];
        }

        var code = type is null ? LayoutSchema.TypeMissing : LayoutSchema.TypeUnknown;
        var choices = string.Join(" or ", kinds.Keys);
        log.BadForm(code, site, $"<{site.Element}> must have an xsi:type of {choices}. Set one.");
        return null;
    }

    /// <summary>
    /// Level 2 keeps render information in an annotation, where it counts as a child of the annotation's
    /// owner. So this is also called on the annotation, with the owner's rule and site.
    /// </summary>
    private void CheckChildren(ElementRule rule, RuleSite site, List<string> childNames)
    {
        var isInAnnotation = Name == "annotation";
        var depth = xml.Enter();
        if (site.Element == "boundingBox")
            attributes.StartBox();

        while (xml.NextChild(depth))
        {
            var name = Name;
            var hasRules = isInAnnotation
                ? RenderReader.IsList(name)
                : name is not ("notes" or "defaultValues");
            if (!hasRules)
                continue;
            if (name == "annotation")
                CheckChildren(rule, site, childNames);
            else
                CheckChild(rule, site, childNames);
        }
    }

    private void CheckChild(ElementRule rule, RuleSite site, List<string> childNames)
    {
        var name = Name;
        if (rule.FindChild(name) is not { } child)
        {
            if (!IsTolerated(name, site))
            {
                ReportAtChild(
                    rule.ChildCode,
                    site,
                    $"<{name}> is not allowed in <{site.Element}>. Rename it or remove it."
                );
            }
            return;
        }

        if (!childNames.Contains(name))
        {
            childNames.Add(name);
        }
        else if (!rule.IsList)
        {
            var message = $"<{site.Element}> may have only one <{name}>. Remove the second.";
            ReportAtChild(child.Code ?? rule.ChildCode, site, message);
        }
        Validate(child.Rule, site);
    }

    /// <summary>
    /// Other packages may add to any element, and Render's shapes may also be lists of Layout's segments.
    /// </summary>
    private bool IsTolerated(string childName, RuleSite site) =>
        SbmlNamespaces.PackageOf(xml.Namespace) is not (null or "layout" or "render")
        || (childName == "listOfCurveSegments" && site.Element is "polygon" or "curve");

    private void ReportAtChild(int code, RuleSite site, string message) =>
        log.BadForm(code, site with { Position = Position }, message);

    private void CheckNothingIsMissing(ElementRule rule, RuleSite site, List<string> childNames)
    {
        foreach (var child in rule.Children)
        {
            if (!child.IsRequired || IsPresent(child.Name, childNames))
                continue;
            var message = $"<{site.Element}> must have a <{child.Name}>. Add one.";
            log.BadForm(child.Code ?? rule.ChildCode, site, message);
        }
        if (rule.EmptyCode is { } code && childNames.Count == 0)
            log.BadForm(code, site, $"<{site.Element}> may not be empty. Fill it or remove it.");
        if (site.Element == "boundingBox" && attributes.BoxHasDepthWithoutZ)
        {
            log.BadForm(
                LayoutSchema.DepthWithoutZ,
                site,
                "The box has a depth but no z. Give both or neither."
            );
        }
    }

    /// <summary>A curve may stand in for a bounding box.</summary>
    private static bool IsPresent(string name, List<string> childNames) =>
        childNames.Contains(name) || (name == "boundingBox" && childNames.Contains("curve"));
}
