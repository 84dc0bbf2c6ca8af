namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>Follows each attribute that the tables call a reference, within its model.</summary>
internal sealed class ReferenceChecks(ModelIndex model, RuleReport report)
{
    public void Run()
    {
        foreach (var element in model.Components)
        {
            for (var i = 0; i < element.ValueCount; i++)
            {
                var attribute = element.AttributeAt(i);
                if (attribute.IsUnit || attribute.Target is not null)
                    Check(element, attribute, element.ValueAt(i));
            }
        }
    }

    private void Check(Component element, AttributeSchema attribute, string value)
    {
        var leadsNowhere = attribute.IsUnit
            ? !UnitKinds.IsDefined(value, model, report.Followed)
            : !LeadsSomewhere(attribute, value);

        // A value that is no id at all has been reported as that.
        if (!leadsNowhere || IsReportedAsMisspelt(attribute, value))
            return;

        var stated = $"has {attribute.Name}=\"{value}\"";
        if (attribute.Target is not { } target)
        {
            var rule = report.Binds(10313) ? 10313 : 99303;
            report.Add(rule, element, $"{stated}, which is neither a base unit nor defined. Define it.");
            return;
        }

        var wanted = target.Elements.Length == 0 ? "element" : string.Join(" or ", Allowed(target));
        var isLevel1RateRule = element["type"] == "rate";
        var predicate = $"{stated}, and the model has no such {wanted}. Add it, or correct the reference.";
        report.Add(isLevel1RateRule ? 20902 : target.Rule, element, predicate, target.Code);
    }

    private bool IsReportedAsMisspelt(AttributeSchema attribute, string value) =>
        AttributeSyntax.Fault(attribute, value) is not null && report.Binds(attribute.Rule);

    private bool LeadsSomewhere(AttributeSchema attribute, string value)
    {
        if (attribute.Syntax == ValueSyntax.MetaId)
            return model.MetaIds.ContainsKey(value) || model.OtherMetaIds.Contains(value);

        var elements = attribute.Target!.Elements;
        if (elements.Length == 0)
            return IsInModel(value);
        foreach (var name in elements)
        {
            if (model.Find(value, name) is not null && IsAllowed(name))
                return true;
        }

        // A package may have variables of its own.
        return attribute.Key == "variable" && model.OtherIds.Contains(value);
    }

    private bool IsInModel(string id) =>
        model.Find(id) is { Name: not "model" }
        || model.UnitIds.ContainsKey(id)
        || model.OtherIds.Contains(id);

    private IEnumerable<string> Allowed(Target target) => target.Elements.Where(IsAllowed);

    private bool IsAllowed(string name) =>
        name != "speciesReference" || report.Follows(Specifications.Level3);
}
