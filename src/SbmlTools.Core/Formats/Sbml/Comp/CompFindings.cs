using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>Reports breaches of the rules of comp, each once, however many references lead to it.</summary>
internal sealed class CompFindings(CompFile file, DiagnosticLog log)
{
    /// <summary>Starts with what other rules have found, since some breaches can be seen both ways.</summary>
    private readonly HashSet<(string? Rule, SourcePosition Position)> reported =
    [
        .. log.Entries.Select(finding => (finding.Rule, finding.Position)),
    ];

    private readonly HashSet<(CompRule Rule, XElement Element)> reportedElsewhere = [];

    public DiagnosticLog Log => log;

    public bool HasErrors => log.Entries.Any(finding => finding.TypedSeverity == DiagnosticSeverity.Error);

    public string PlaceOf(XElement element) => log.PlaceOf(element.Position());

    /// <summary>Runs a check that throws at a breach. False if it did.</summary>
    public bool Try(Action check)
    {
        try
        {
            check();
            return true;
        }
        catch (CompException breach)
        {
            Add(breach);
            return false;
        }
    }

    public void Add(CompException breach)
    {
        if (breach.IsRefusal)
        {
            Add(
                breach.Rule,
                breach.Element,
                $"{breach.Message} It is not checked.",
                DiagnosticSeverity.Warning
            );
        }
        else
        {
            Add(breach.Rule, breach.Element, breach.Message);
        }
    }

    public void Add(
        CompRule rule,
        XElement element,
        string message,
        DiagnosticSeverity severity = DiagnosticSeverity.Error
    )
    {
        var isHere = CompFile.Holding(element) == file;
        var isNew = isHere
            ? reported.Add((Numbers.Whole((int)rule), element.Position()))
            : reportedElsewhere.Add((rule, element));
        if (!isNew)
            return;

        var text = new CompException(rule, element, message).MessageFor(file);
        var id = element.AncestorsAndSelf().Select(one => one.Own("id")).OfType<string>().FirstOrDefault();
        log.AddRule((int)rule, severity, text, isHere ? element.Position() : default, id);
    }

    /// <summary>What referred to the replaced element by an id or a metaid needs one to refer to.</summary>
    public void RequireName(
        string attribute,
        CompRule rule,
        XElement replacement,
        XElement newer,
        XElement older
    )
    {
        if (older.Own(attribute) is null || newer.Own(attribute) is not null)
            return;
        var message =
            $"The {newer.Describe()} replaces the {older.Describe()}, so it needs its own {attribute}.";
        Add(rule, replacement, message);
    }
}
