using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Enters each id in its space, and reports those that are there already. Units and ports have spaces of
/// their own, and so has each kinetic law. Metaids and the ids of models must be unique in the document.
/// </summary>
internal sealed class IdChecks(RuleReport report)
{
    /// <summary>The ids of these must be unique too, but libSBML does not count them.</summary>
    private static readonly string[] Uncounted =
    [
        "geneProduct",
        "geneProductAssociation",
        "geneProductRef",
        "userDefinedConstraint",
        "userDefinedConstraintComponent",
    ];

    /// <summary>The elements that have most of a large model's ids.</summary>
    private static readonly string[] Numerous = ["species", "reaction", "parameter", "geneProduct", "group"];

    private readonly Dictionary<string, Component> modelIds = [];
    private readonly Dictionary<string, Component> localIds = [];
    private readonly Dictionary<string, Component> metaIdsOfEarlierModels = [];

    public void Run(ModelIndex outside, IReadOnlyList<ModelIndex> models)
    {
        var previous = outside;
        DeclareAll(outside);
        foreach (var model in models)
        {
            foreach (var (metaId, element) in previous.MetaIds)
                metaIdsOfEarlierModels.TryAdd(metaId, element);
            DeclareAll(model);
            previous = model;
        }
    }

    private void DeclareAll(ModelIndex model)
    {
        // Growing step by step, these would make large objects enough for a full garbage collection.
        var named = Numerous.Sum(name => model.All(name).Count);
        model.Ids.EnsureCapacity(named);
        model.MetaIds.EnsureCapacity(named);

        foreach (var element in model.Components)
        {
            if (element.Name == "kineticLaw")
                localIds.Clear();
            for (var i = 0; i < element.ValueCount; i++)
            {
                var key = element.AttributeAt(i).Key;
                if (key == "id")
                    DeclareId(element.ValueAt(i), element, model);
                else if (key == "metaid")
                    DeclareMetaId(element.ValueAt(i), element, model);
            }
        }
    }

    private void DeclareMetaId(string metaId, Component element, ModelIndex model)
    {
        var first = Declare(model.MetaIds, metaId, element);
        if (metaIdsOfEarlierModels.TryGetValue(metaId, out var inOtherModel))
            first = inOtherModel;
        if (first is { } earlier)
        {
            report.Add(
                10307,
                element,
                $"repeats the metaid '{metaId}' of the {Locate(earlier)}. Change one."
            );
        }
    }

    private void DeclareId(string id, Component element, ModelIndex model)
    {
        switch (element.Name)
        {
            case "unitDefinition":
                ReportRepeat(10302, element, Declare(model.UnitIds, id, element));
                break;
            case "localParameter":
                ReportRepeat(10303, element, Declare(localIds, id, element));
                break;
            case "port":
                ReportRepeat(1010303, element, Declare(model.PortIds, id, element));
                break;
            case "externalModelDefinition":
                ReportRepeat(1010302, element, Declare(modelIds, id, element));
                break;
            case "model" when report.Follows(Specifications.Comp):
                ReportRepeat(1010302, element, Declare(modelIds, id, element));
                DeclareInModel(id, element, model);
                break;
            default:
                DeclareInModel(id, element, model);
                break;
        }
    }

    private void DeclareInModel(string id, Component element, ModelIndex model)
    {
        if (Declare(model.Ids, id, element) is not { } first)
            return;
        model.Repeats.TryAdd((id, element.Name), element);
        var package = Schema.FindPackage(element.Schema.Package ?? first.Schema.Package);
        var rule = package?.DuplicateIdRule ?? GeneralRules.DuplicateId;
        if (PassesInLibSbml(element, first))
            report.Warn(rule, element, Repeats(first), DiagnosticCode.DuplicateModelId);
        else
            report.Add(rule, element, Repeats(first), DiagnosticCode.DuplicateModelId);
    }

    /// <summary>
    /// libSBML holds the ids of a package against those of core, and not of other packages.
    /// </summary>
    private static bool PassesInLibSbml(Component one, Component other)
    {
        if (Uncounted.Contains(one.Name) || Uncounted.Contains(other.Name))
            return true;
        var areOfPackages = one.Schema.Package is not null && other.Schema.Package is not null;
        return areOfPackages && one.Schema.Package != other.Schema.Package;
    }

    /// <summary>Gives the earlier use, if there is one.</summary>
    private static Component? Declare(Dictionary<string, Component> space, string id, Component element) =>
        space.TryAdd(id, element) ? null : space[id];

    private void ReportRepeat(int rule, Component element, Component? first)
    {
        if (first is { } earlier)
            report.Add(rule, element, Repeats(earlier));
    }

    private string Repeats(Component first) => $"repeats the id of the {Locate(first)}. Rename one.";

    private string Locate(Component element) => $"<{element.Tag}> {report.PlaceOf(element)}";
}
