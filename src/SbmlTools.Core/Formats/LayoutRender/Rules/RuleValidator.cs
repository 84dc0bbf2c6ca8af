using System.Xml;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender.Rules;

/// <summary>
/// Holds a file against the rules of Layout and Render, in one more pass. The reader is tolerant, and keeps
/// too little to judge by.
/// </summary>
internal sealed class RuleValidator(
    XmlScanner xml,
    LineCounter lines,
    Document document,
    DiagnosticLog log,
    CancellationToken cancellation
)
{
    private RuleReferences references = new(log);

    // The rules are those of the Level 3 packages. The Level 2 annotation was never bound by the ones on
    // form, so there they only warn.
    private DiagnosticSeverity formSeverity;
    private int layoutsSeen;
    private bool isInLineEnding;
    private (string? Uri, string? Package) lastNamespace;
    private (bool Z, bool Depth) box;

    private SourcePosition Position => lines.At(xml.NameOffset);
    private string Name => xml.Name.Local;

    public static void Validate(Document document, DiagnosticLog log, CancellationToken cancellation)
    {
        var (xml, lines) = XmlModelSource.TextOf(document).ScanAgain();
        new RuleValidator(xml, lines, document, log, cancellation).ValidateRoot();
    }

    private void ValidateRoot()
    {
        var declaresLayout = CheckRequiredFlag("layout", LayoutSchema.RequiredFlag);
        CheckRequiredFlag("render", RenderSchema.RequiredFlag);
        if (declaresLayout || document.Layouts.Any(l => l.TypedFormat == DiagramFormat.SbmlLayout))
            WalkModels();
    }

    /// <summary>
    /// Whether the package is declared. The three rules on its flag have consecutive numbers.
    /// </summary>
    private bool CheckRequiredFlag(string package, int firstCode)
    {
        var (uri, position) = (SbmlNamespaces.Package(package).NamespaceName, Position);
        var isDeclared = false;
        for (var i = 0; i < xml.AttributeCount; i++)
            isDeclared |= xml.AttributeText(i) == uri;
        int? offset = xml.FindAttribute("required", uri)?.Trim() switch
        {
            "false" or "0" => null,
            null => 0,
            "true" or "1" => 2,
            _ => 1,
        };
        if (isDeclared && document.Level == 3 && offset is not null)
        {
            log.AddRule(
                firstCode + offset.Value,
                DiagnosticSeverity.Error,
                $"<sbml> must have {package}:required=\"false\". Set it so.",
                position,
                null
            );
        }
        return isDeclared;
    }

    private void WalkModels()
    {
        while (NextChild(0, atAnyDepth: true))
        {
            if (Name is not ("model" or "modelDefinition") || SbmlNamespaces.LevelOf(xml.Namespace) is null)
                continue;
            references = new(log);
            WalkModel();
            references.Check();
        }
    }

    private void WalkModel()
    {
        var (depth, lists) = (xml.IsEmptyElement ? -1 : xml.Depth, 0);
        DeclareComponent();
        while (NextChild(depth, atAnyDepth: true))
        {
            if (Name != "listOfLayouts")
            {
                DeclareComponent();
                continue;
            }
            formSeverity = SbmlNamespaces.PackageOf(xml.Namespace) is null
                ? DiagnosticSeverity.Warning
                : DiagnosticSeverity.Error;
            if (++lists > 1)
            {
                Report(
                    LayoutSchema.TwoLists,
                    new(Name, null, Position),
                    "A model may have only one <listOfLayouts>. Merge them."
                );
            }
            Validate(LayoutSchema.Root, null);
        }
    }

    private void DeclareComponent()
    {
        if (xml.AttributeCount == 0 || (SbmlNamespaces.LevelOf(xml.Namespace) is null && Name != "layoutId"))
            return;
        var id = OwnAttribute("id");
        if (xml.FindAttribute("metaid", "") is { } metaId)
            references.DeclareMetaId(metaId, id);
        // Units, local parameters and ports have ids of their own. Clashes within the model are not a matter
        // for these rules.
        if (
            id is not null
            && Name is not ("unitDefinition" or "localParameter" or "port")
            && !(Name == "parameter" && xml.Depth > 3)
            && references.Declare(new(Name, id.Trim(), Position)) is { } earlier
            && (earlier.Element == "layout" || LayoutSchema.Glyphs.Contains(earlier.Element))
        )
        {
            ReportDuplicate(earlier, new(Name, id, Position));
        }
    }

    private bool NextChild(int parentDepth, bool atAnyDepth = false)
    {
        while (parentDepth >= 0 && xml.Read(wantsText: false) && xml.Depth > parentDepth)
        {
            if (xml.Type == XmlNodeType.Element && (atAnyDepth || xml.Depth == parentDepth + 1))
                return true;
        }
        return false;
    }

    private void Validate(ElementRule rule, string? outerId)
    {
        var site = new RuleSite(Name, OwnAttribute("id")?.Trim() ?? outerId, Position);
        if (site.Element == "layout")
        {
            cancellation.ThrowIfCancellationRequested();
            references.Layout = ++layoutsSeen;
        }
        if ((rule.Kinds is null ? rule : KindOf(rule, site)) is not { } known)
            return;
        CheckAttributes(known, site);
        var seen = new List<string>();
        isInLineEnding |= site.Element == "lineEnding";
        CheckChildren(known, site, seen);
        isInLineEnding &= site.Element != "lineEnding";

        foreach (var child in known.Children)
        {
            if (
                child.IsRequired
                && !seen.Contains(child.Name)
                && !(child.Name == "boundingBox" && known.TakesCurve && seen.Contains("curve"))
            )
            {
                Report(
                    child.Code ?? known.ChildCode,
                    site,
                    $"<{site.Element}> must have a <{child.Name}>. Add one."
                );
            }
        }
        if (known.EmptyCode is { } code && seen.Count == 0)
            Report(code, site, $"<{site.Element}> may not be empty. Fill it or remove it.");
        if (site.Element == "boundingBox" && box is (false, true))
            Report(LayoutSchema.DepthWithoutZ, site, "The box has a depth but no z. Give both or neither.");
    }

    private ElementRule? KindOf(ElementRule rule, RuleSite site)
    {
        var type = xml.FindAttribute("type", TolerantNamespaces.SchemaInstance)?.Trim();
        if (rule.Kinds!.TryGetValue(type?.Substring(type.IndexOf(':') + 1) ?? "", out var kind))
            return kind;
        if (site.Element == "element")
            return rule.Kinds.Values.ElementAt(OwnAttribute("basePoint1_x") is null ? 0 : 1);
        Report(
            type is null ? LayoutSchema.TypeMissing : LayoutSchema.TypeUnknown,
            site,
            $"<{site.Element}> must have an xsi:type of {string.Join(" or ", rule.Kinds.Keys)}. Set one."
        );
        return null;
    }

    private void CheckChildren(ElementRule rule, RuleSite site, List<string> seen)
    {
        var (depth, isAnnotation) = (xml.IsEmptyElement ? -1 : xml.Depth, Name == "annotation");
        box = site.Element == "boundingBox" ? default : box;
        while (NextChild(depth))
        {
            var name = Name;
            if (name == "annotation" && !isAnnotation)
                CheckChildren(rule, site, seen);
            if (
                name is "annotation" or "notes" or "defaultValues"
                || (isAnnotation && !RenderReader.IsList(name))
            )
            {
                continue;
            }
            if (rule.FindChild(name) is not { } child)
            {
                // Other packages may add to any element, and Render's shapes may also be lists of Layout's
                // segments.
                if (
                    SbmlNamespaces.PackageOf(xml.Namespace) is null or "layout" or "render"
                    && !(name == "listOfCurveSegments" && site.Element is "polygon" or "curve")
                )
                {
                    Report(
                        rule.ChildCode,
                        site with
                        {
                            Position = Position,
                        },
                        $"<{name}> is not allowed in <{site.Element}>. Rename it or remove it."
                    );
                }
                continue;
            }
            if (!seen.Contains(name))
            {
                seen.Add(name);
            }
            else if (!rule.IsList)
            {
                Report(
                    child.Code ?? rule.ChildCode,
                    site with
                    {
                        Position = Position,
                    },
                    $"<{site.Element}> may have only one <{name}>. Remove the second."
                );
            }
            Validate(child.Rule, site.Id);
        }
    }

    private void CheckAttributes(ElementRule rule, RuleSite site)
    {
        var given = 0UL;
        string? metaIdReference = null,
            reference = null;
        for (var at = 0; at < xml.AttributeCount; at++)
        {
            var attribute = xml.AttributeName(at);
            var (name, prefix) = (attribute.Local, attribute.Prefix.Text);
            if (
                attribute.Declares is not null
                || prefix == "xsi"
                || name is "xmlns" or "sboTerm"
                || PackageOf(attribute.AttributeNamespace) is not (null or "layout" or "render")
            )
            {
                continue;
            }
            var index = rule.IndexOfAttribute(name);
            // Most attributes are plain numbers, which need not be made into text.
            var isNumber =
                index >= 0
                && rule.Attributes[index].Kind is ValueKind.Number or ValueKind.Measure
                && xml.Texts.TryNumber(xml.AttributeValue(at), out var number)
                && double.IsFinite(number);
            var value = isNumber ? "" : xml.AttributeText(at).Trim();
            if (name == "metaid")
            {
                references.DeclareMetaId(value, site.Id);
            }
            else if (index >= 0 && !isNumber)
            {
                CheckValue(rule.Attributes[index], value, site);
            }
            else if (
                index < 0
                && attribute.AttributeNamespace != TolerantNamespaces.SchemaInstance
                && !(document is { Level: 3, Version: > 1 } && prefix.Length == 0 && name is "id" or "name")
            )
            {
                Report(
                    prefix.Length == 0 ? rule.CoreCode : rule.AttributeCode,
                    site,
                    $"<{site.Element}> may not have the attribute {attribute}. Remove it."
                );
            }
            given |= index >= 0 ? 1UL << index : 0;
            metaIdReference = name == "metaidRef" ? value : metaIdReference;
            reference = name
                is "compartment"
                    or "species"
                    or "reaction"
                    or "reference"
                    or "originOfText"
                    or "speciesReference"
                ? value
                : reference;
            box = (box.Z || name == "z", box.Depth || name == "depth");
        }
        for (var i = 0; i < rule.Attributes.Length; i++)
        {
            if (rule.Attributes[i].IsRequired && (given & 1UL << i) == 0)
            {
                Report(
                    rule.AttributeCode,
                    site,
                    $"<{site.Element}> must have the attribute {rule.Attributes[i].Name}. Add it."
                );
            }
        }
        if (rule.ConflictCode is { } code && metaIdReference is not null && reference is not null)
            references.ExpectSame(site, code, metaIdReference, reference);
    }

    private string? OwnAttribute(string name) =>
        xml.FindAttribute(name, "") ?? xml.FindAttribute(name, xml.Namespace);

    private string? PackageOf(string uri)
    {
        if (uri != lastNamespace.Uri)
            lastNamespace = (uri, SbmlNamespaces.PackageOf(uri));
        return lastNamespace.Package;
    }

    private void CheckValue(AttributeRule rule, string value, RuleSite site)
    {
        if (AttributeValues.Fault(rule, value) is { } wanted)
            Report(rule.Code, site, $"The {rule.Name} of <{site.Element}> is '{value}'. Make it {wanted}.");
        if (rule.Target is not null)
        {
            references.Refer(site, rule, value);
        }
        else if (rule.Kind == ValueKind.Id && rule.Code != LayoutSchema.IdSyntax)
        {
            references.DeclareStyle(site.Element, value);
        }
        else if (
            rule.Kind == ValueKind.Id
            && references.Declare(site with { IsInLineEnding = isInLineEnding }) is { } earlier
        )
        {
            ReportDuplicate(site with { IsInLineEnding = isInLineEnding }, earlier);
        }
    }

    /// <summary>
    /// Nothing refers to a box or a point, so two with one id confuse no reader.
    /// libSBML does not count those of line endings at all, and COPASI gives them all one id.
    /// </summary>
    private DiagnosticSeverity SeverityOfDuplicate(RuleSite site, RuleSite other)
    {
        if (LayoutSchema.Glyphs.Contains(site.Element) && LayoutSchema.Glyphs.Contains(other.Element))
            return DiagnosticSeverity.Error;
        return site.IsInLineEnding || other.IsInLineEnding ? DiagnosticSeverity.Warning : formSeverity;
    }

    private void ReportDuplicate(RuleSite site, RuleSite other) =>
        log.AddRule(
            LayoutSchema.DuplicateId,
            SeverityOfDuplicate(site, other),
            $"The id '{site.Id}' of <{site.Element}> is also that of the <{other.Element}> {log.PlaceOf(other.Position)}. Rename one.",
            site.Position,
            site.Id
        );

    private void Report(int code, RuleSite site, string message) =>
        log.AddRule(code, formSeverity, message, site.Position, site.Id);
}
