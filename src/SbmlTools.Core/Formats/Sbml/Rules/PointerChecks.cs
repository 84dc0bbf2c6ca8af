namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>Checks that each element of comp which points at another does so in exactly one way.</summary>
internal sealed class PointerChecks(ModelIndex model, RuleReport report)
{
    private static readonly string[] Ways = ["portRef", "idRef", "unitRef", "metaIdRef", "deletion"];

    private static readonly (string Element, int NoneRule, int SeveralRule)[] Pointers =
    [
        ("sBaseRef", 1020712, 1020713),
        ("port", 1020801, 1020802),
        ("deletion", 1020901, 1020902),
        ("replacedElement", 1021001, 1021002),
        ("replacedBy", 1021101, 1021102),
    ];

    public void Run()
    {
        foreach (var (name, noneRule, severalRule) in Pointers)
        {
            foreach (var pointer in model.All(name))
                Check(pointer, noneRule, severalRule);
        }
    }

    private void Check(Component pointer, int noneRule, int severalRule)
    {
        var used = Ways.Where(pointer.Has).ToList();
        if (used.Count == 0)
        {
            var allowed = Ways.Where(pointer.Schema.Allows);
            report.Add(noneRule, pointer, $"points at nothing. Give it one of {string.Join(", ", allowed)}.");
        }
        else if (used.Count > 1)
        {
            report.Add(severalRule, pointer, $"has {string.Join(" and ", used)}. Keep only one.");
        }

        if (pointer.Has("deletion") && pointer.Has("conversionFactor"))
            report.Add(1021011, pointer, "stands for a deletion, and so may not have a conversion factor.");
    }
}
