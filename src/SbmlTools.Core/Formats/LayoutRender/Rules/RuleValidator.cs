using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender.Rules;

/// <summary>
/// Holds a file against the rules of Layout and Render, in one more pass. The reader is tolerant, and keeps
/// too little to judge by. This walks the models and gathers their ids; <see cref="ElementValidator"/> takes
/// over in each list of layouts.
/// </summary>
internal sealed class RuleValidator(
    XmlScanner xml,
    LineCounter lines,
    Document document,
    RuleLog log,
    CancellationToken cancellation
)
{
    private const int RootDepth = 0;

    /// <summary>The depth of sbml/model/listOfParameters/parameter.</summary>
    private const int GlobalParameterDepth = 3;

    private SourcePosition Position => lines.At(xml.NameOffset);
    private string Name => xml.Name.Local;
    private bool IsInSbmlNamespace => SbmlNamespaces.LevelOf(xml.Namespace) is not null;

    public static void Validate(Document document, DiagnosticLog log, CancellationToken cancellation)
    {
        var (xml, lines) = XmlModelSource.TextOf(document).ScanAgain();
        new RuleValidator(xml, lines, document, new RuleLog(log), cancellation).ValidateRoot();
    }

    private void ValidateRoot()
    {
        CheckRequiredFlag("layout", LayoutSchema.RequiredFlag);
        CheckRequiredFlag("render", RenderSchema.RequiredFlag);
        var hasLayouts = document.Layouts.Any(layout => layout.TypedFormat == DiagramFormat.SbmlLayout);
        if (!hasLayouts && !Declares(UriOf("layout")))
            return;

        while (xml.NextDescendant(RootDepth))
        {
            if ((Name is "model" or "modelDefinition") && IsInSbmlNamespace)
                ValidateModel();
        }
    }

    private static string UriOf(string package) => SbmlNamespaces.Package(package).NamespaceName;

    private bool Declares(string uri)
    {
        for (var i = 0; i < xml.AttributeCount; i++)
        {
            if (xml.AttributeText(i) == uri)
                return true;
        }
        return false;
    }

    private void CheckRequiredFlag(string package, RequiredFlagCodes codes)
    {
        var uri = UriOf(package);
        if (document.Level != 3 || !Declares(uri))
            return;

        var flag = xml.FindAttribute("required", uri)?.Trim();
        if (flag is "false" or "0")
            return;
        var code = flag switch
        {
            null => codes.Missing,
            "true" or "1" => codes.IsTrue,
            _ => codes.NotBoolean,
        };
        var site = new RuleSite(Name, Id: null, Position);
        log.Error(code, site, $"<sbml> must have {package}:required=\"false\". Set it so.");
    }

    private void ValidateModel()
    {
        var references = new RuleReferences(log);
        var attributes = new AttributeValidator(xml, document, references, log);
        var elements = new ElementValidator(xml, lines, attributes, references, log, cancellation);

        var depth = xml.Enter();
        var hasList = false;
        DeclareComponent(references);
        while (xml.NextDescendant(depth))
        {
            if (Name != "listOfLayouts")
            {
                DeclareComponent(references);
                continue;
            }
            ValidateList(elements, isSecond: hasList);
            hasList = true;
        }
        references.Check();
    }

    private void ValidateList(ElementValidator elements, bool isSecond)
    {
        var isPackage = SbmlNamespaces.PackageOf(xml.Namespace) is not null;
        log.FormSeverity = isPackage ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        if (isSecond)
        {
            const string Message = "A model may have only one <listOfLayouts>. Merge them.";
            log.BadForm(LayoutSchema.TwoLists, new RuleSite(Name, Id: null, Position), Message);
        }
        elements.Validate(LayoutSchema.Root, parent: null);
    }

    private void DeclareComponent(RuleReferences references)
    {
        if (xml.AttributeCount == 0 || !(IsInSbmlNamespace || Name == "layoutId"))
            return;
        var id = xml.OwnAttribute("id");
        if (xml.FindAttribute("metaid", "") is { } metaId)
            references.DeclareMetaId(metaId, id);
        if (id is null || HasIdOfItsOwnSpace())
            return;

        // Clashes within the model are not a matter for these rules.
        var earlier = references.Declare(new RuleSite(Name, id.Trim(), Position));
        if (earlier is { Element: "layout" } or { IsGlyph: true })
            log.DuplicateId(earlier, new RuleSite(Name, id, Position));
    }

    /// <summary>Units, local parameters and ports may have the id of anything else.</summary>
    private bool HasIdOfItsOwnSpace() =>
        Name is "unitDefinition" or "localParameter" or "port"
        || (Name == "parameter" && xml.Depth > GlobalParameterDepth);
}
