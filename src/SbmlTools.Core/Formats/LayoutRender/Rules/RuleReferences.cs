using SbmlTools.Diagnostics;
using SbmlTools.Styles;

namespace SbmlTools.Formats.LayoutRender.Rules;

internal sealed record RuleSite(string Element, string? Id, SourcePosition Position)
{
    public bool IsInLineEnding { get; init; }
}

/// <summary>The ids of one model and its layouts, and the references to them, which can be judged only when all are known.</summary>
internal sealed class RuleReferences(DiagnosticLog log)
{
    private readonly Dictionary<string, RuleSite> components = [];
    private readonly HashSet<(int Layout, string Element, string Id)> members = [];
    private readonly Dictionary<string, string?> idByMetaId = [];
    private readonly List<(RuleSite Site, int Layout, AttributeRule Rule, string Value)> references = [];
    private readonly List<(RuleSite Site, int Code, string MetaId, string Id)> pairs = [];

    /// <summary>The number of the layout being read. Glyphs may refer only to glyphs of their own.</summary>
    public int Layout { get; set; }

    public void DeclareMetaId(string metaId, string? id) => idByMetaId.TryAdd(metaId, id);

    /// <summary>Records an id of the model or of a layout, and returns an earlier use of it.</summary>
    public RuleSite? Declare(RuleSite site)
    {
        members.Add((LayoutSchema.Glyphs.Contains(site.Element) ? Layout : 0, site.Element, site.Id!));
        return components.TryAdd(site.Id!, site) ? null : components[site.Id!];
    }

    /// <summary>Render has ids of its own, which one render information may define anew for another.</summary>
    public void DeclareStyle(string element, string id) => members.Add((0, element, id));

    public void Refer(RuleSite site, AttributeRule rule, string value) =>
        references.Add((site, Layout, rule, value));

    public void ExpectSame(RuleSite site, int code, string metaId, string id) =>
        pairs.Add((site, code, metaId, id));

    public void Check()
    {
        foreach (var (site, layout, rule, value) in references)
        {
            var (code, elements) = rule.Target!.Value;
            var exists =
                rule.Kind == ValueKind.MetaIdReference ? idByMetaId.ContainsKey(value)
                : elements.Length == 0 ? components.ContainsKey(value)
                : elements.Any(element =>
                    members.Contains((0, element, value)) || members.Contains((layout, element, value))
                );
            if (exists || (rule.Kind == ValueKind.Text && value is "" or Presentation.NoPaint))
                continue;
            var wanted =
                rule.Kind == ValueKind.MetaIdReference ? "metaid"
                : elements.Length == 0 ? "element"
                : elements.Length > 2 ? "glyph of this layout"
                : $"<{elements[0]}>";
            log.AddRule(
                code,
                DiagnosticSeverity.Error,
                $"The {rule.Name} of <{site.Element}> is '{value}', which names no {wanted}. Correct it, or remove what it was for.",
                site.Position,
                site.Id
            );
        }
        foreach (
            var (site, code, metaId, id) in pairs.Where(p =>
                idByMetaId.TryGetValue(p.MetaId, out var owner) && owner != p.Id
            )
        )
        {
            log.AddRule(
                code,
                DiagnosticSeverity.Error,
                $"<{site.Element}> refers to '{id}', but its metaidRef '{metaId}' is of another element. Remove one of the two.",
                site.Position,
                site.Id
            );
        }
    }
}
