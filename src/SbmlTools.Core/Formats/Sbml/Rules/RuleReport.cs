using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Reports broken rules, each with the severity that it has in the document's level. A message is a sentence
/// whose subject is the element, so a check gives only the rest of it.
/// </summary>
internal sealed class RuleReport(DiagnosticLog log, Specifications followed)
{
    /// <summary>The attributes that tell an element without an id from its siblings.</summary>
    private static readonly string[] Subjects = ["variable", "species", "qualitativeSpecies", "reaction"];

    public Specifications Followed => followed;

    public bool Follows(Specifications specifications) => (followed & specifications) != Specifications.None;

    public bool Binds(int rule) => RuleSeverities.Of(rule, followed) is not null;

    public string PlaceOf(Component other) => log.PlaceOf(other.Position);

    public void Add(int rule, Component subject, string predicate, DiagnosticCode? code = null) =>
        AddAt(subject.Position, rule, subject, predicate, code);

    /// <summary>For a fault in a part of the subject that has a line of its own.</summary>
    public void AddAt(
        SourcePosition position,
        int rule,
        Component subject,
        string predicate,
        DiagnosticCode? code = null
    )
    {
        if (RuleSeverities.Of(rule, followed) is { } severity)
            log.AddRule(rule, severity, Sentence(subject, predicate), position, NearestId(subject), code);
    }

    /// <summary>For a breach that libSBML lets pass, and that therefore must not fail a file.</summary>
    public void Warn(int rule, Component subject, string predicate, DiagnosticCode? code = null) =>
        WarnAt(subject.Position, rule, subject, predicate, code);

    public void WarnAt(
        SourcePosition position,
        int rule,
        Component subject,
        string predicate,
        DiagnosticCode? code = null
    ) =>
        log.AddRule(
            rule,
            DiagnosticSeverity.Warning,
            Sentence(subject, predicate),
            position,
            NearestId(subject),
            code
        );

    /// <summary>
    /// Names an element by its id or, if it has none, by what it is about or is in.
    /// </summary>
    public static string Describe(Component element)
    {
        if (Identify(element) is { } known)
            return known;

        var subject = Subjects.Select(key => element[key]).FirstOrDefault(value => value is not null);
        var own = subject is null ? $"<{element.Tag}>" : $"<{element.Tag}> for '{subject}'";
        var owner = Ancestors(element)
            .Where(one => one.Tag != "model")
            .Select(Identify)
            .OfType<string>()
            .FirstOrDefault();
        return owner is null ? own : $"{own} in the {owner}";
    }

    private static string? Identify(Component element) =>
        element.Id is { } id ? $"<{element.Tag}> '{id}'" : null;

    private static string Sentence(Component subject, string predicate) =>
        $"The {Describe(subject)} {predicate}";

    /// <summary>A participant is known by its reaction or transition, even if it has an id.</summary>
    private static string? NearestId(Component element)
    {
        var isParticipant = element.Has("species") || element.Has("qualitativeSpecies");
        if (!isParticipant && (element.Id ?? element.Variable) is { } own)
            return own;
        return Ancestors(element).Select(ancestor => ancestor.Id).FirstOrDefault(id => id is not null);
    }

    private static IEnumerable<Component> Ancestors(Component element)
    {
        for (var inner = element; !inner.IsRoot; inner = inner.Parent)
            yield return inner.Parent;
    }
}
