using SbmlTools.Styles;

namespace SbmlTools.Formats.LayoutRender.Rules;

/// <summary>
/// The ids of one model and its layouts, and the references to them, which can be judged only when all are
/// known.
/// </summary>
internal sealed class RuleReferences(RuleLog log)
{
    /// <summary>The scope of all that is not a glyph. That of a glyph is the number of its layout.</summary>
    private const int WholeModel = 0;

    private readonly Dictionary<string, RuleSite> firstUses = [];
    private readonly HashSet<(int Scope, string Element, string Id)> declared = [];
    private readonly Dictionary<string, string?> idByMetaId = [];
    private readonly List<Reference> references = [];
    private readonly List<DoubleReference> doubleReferences = [];

    /// <summary>The number of the layout being read. Glyphs may refer only to glyphs of their own.</summary>
    private int layout;

    private readonly record struct Reference(RuleSite Site, int Layout, AttributeRule Rule, string Value);

    /// <summary>A glyph that names its element both by metaid and by id.</summary>
    private readonly record struct DoubleReference(RuleSite Site, int Code, string MetaId, string Id);

    public void StartLayout() => layout++;

    public void DeclareMetaId(string metaId, string? id) => idByMetaId.TryAdd(metaId, id);

    /// <summary>Records an id of the model or of a layout, and returns an earlier use of it.</summary>
    public RuleSite? Declare(RuleSite site)
    {
        var id = site.Id!;
        declared.Add((site.IsGlyph ? layout : WholeModel, site.Element, id));
        return firstUses.TryAdd(id, site) ? null : firstUses[id];
    }

    /// <summary>
    /// Render has ids of its own, which one render information may define anew for another.
    /// </summary>
    public void DeclareRenderId(string element, string id) => declared.Add((WholeModel, element, id));

    public void Refer(RuleSite site, AttributeRule rule, string value) =>
        references.Add(new Reference(site, layout, rule, value));

    public void ExpectSame(RuleSite site, int code, string metaId, string id) =>
        doubleReferences.Add(new DoubleReference(site, code, metaId, id));

    public void Check()
    {
        foreach (var reference in references)
        {
            if (!LeadsSomewhere(reference) && !MeansNone(reference))
                ReportDangling(reference);
        }
        foreach (var reference in doubleReferences)
        {
            if (idByMetaId.TryGetValue(reference.MetaId, out var owner) && owner != reference.Id)
                ReportConflict(reference);
        }
    }

    private bool LeadsSomewhere(Reference reference)
    {
        var id = reference.Value;
        if (reference.Rule.Kind == ValueKind.MetaIdReference)
            return idByMetaId.ContainsKey(id);

        var elements = reference.Rule.Target!.Elements;
        if (elements.Length == 0)
            return firstUses.ContainsKey(id);
        foreach (var element in elements)
        {
            if (declared.Contains((WholeModel, element, id)))
                return true;
            if (declared.Contains((reference.Layout, element, id)))
                return true;
        }
        return false;
    }

    /// <summary>Render's references are plain text, and may say that there is nothing to refer to.</summary>
    private static bool MeansNone(Reference reference) =>
        reference is { Rule.Kind: ValueKind.Text, Value: "" or Presentation.NoPaint };

    private void ReportDangling(Reference reference)
    {
        var (site, _, rule, value) = reference;
        var message =
            $"The {rule.Name} of <{site.Element}> is '{value}', which names no {WantedBy(rule)}. "
            + "Correct it, or remove what it was for.";
        log.Error(rule.Target!.Code, site, message);
    }

    private static string WantedBy(AttributeRule rule)
    {
        if (rule.Kind == ValueKind.MetaIdReference)
            return "metaid";
        var elements = rule.Target!.Elements;
        if (elements.Length == 0)
            return "element";
        return elements == LayoutSchema.Glyphs ? "glyph of this layout" : $"<{elements[0]}>";
    }

    private void ReportConflict(DoubleReference reference)
    {
        var (site, code, metaId, id) = reference;
        var message =
            $"<{site.Element}> refers to '{id}', but its metaidRef '{metaId}' is of another element. "
            + "Remove one of the two.";
        log.Error(code, site, message);
    }
}
