using System.Xml.Linq;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>
/// Follows ports, deletions and replacements to the elements that they mean. Each names one element of a
/// model, by port, id, unit or metaid. If that is a submodel, a nested sBaseRef may go on inside it.
/// The <see cref="Hierarchy"/> has to be sound, or a reference could go round for ever.
/// </summary>
internal sealed class References(ModelLibrary library)
{
    private static readonly string[] InPort = ["idRef", "unitRef", "metaIdRef"];
    private static readonly string[] InStep = ["portRef", .. InPort];
    private static readonly string[] InReplacedElement = [.. InStep, "deletion"];

    private readonly Dictionary<XElement, Target> known = [];

    /// <summary>
    /// The attributes of which a kind of reference has exactly one, and the rules that say so.
    /// </summary>
    private sealed record Pointers(string[] Names, CompRule AtLeastOne, CompRule AtMostOne);

    /// <summary>The target of a port, a deletion, a replacedElement or a replacedBy of a model.</summary>
    /// <exception cref="CompException">It leads nowhere.</exception>
    public Target Follow(XElement reference, CompModel model)
    {
        if (!known.TryGetValue(reference, out var target))
            target = known[reference] = Resolve(reference, model);
        return target;
    }

    /// <summary>The parameter that a conversion factor names. Null if the attribute is not there.</summary>
    /// <exception cref="CompException">It names no parameter.</exception>
    public static XElement? Factor(XElement holder, string attribute, CompModel model)
    {
        if (holder.Own(attribute) is not { } id)
            return null;
        if (model.Find(id) is { Name.LocalName: "parameter" } parameter)
            return parameter;

        var rule = attribute switch
        {
            "timeConversionFactor" => CompRule.TimeFactorIsParameter,
            "extentConversionFactor" => CompRule.ExtentFactorIsParameter,
            _ => CompRule.ReplacementFactorIsParameter,
        };
        var message =
            $"The {attribute} of the {holder.Describe()} is '{id}', which is no parameter of {model}.";
        throw new CompException(rule, holder, message);
    }

    /// <summary>
    /// A replacement is of the same class, except that whatever has a value may replace a parameter.
    /// </summary>
    /// <exception cref="CompException">The two do not go together.</exception>
    public static void RequireSameClass(XElement replacement, XElement newer, XElement older)
    {
        var newClass = newer.Name.LocalName;
        var fits = older.Name.LocalName switch
        {
            "parameter" => newClass
                is "parameter"
                    or "localParameter"
                    or "compartment"
                    or "species"
                    or "speciesReference"
                    or "reaction",
            "localParameter" => newClass is "parameter" or "localParameter",
            var oldClass => newClass == oldClass,
        };
        if (fits)
            return;
        var message =
            $"The {newer.Describe()} cannot replace the {older.Describe()}, which is of another class.";
        throw new CompException(CompRule.ReplacementHasSameClass, replacement, message);
    }

    private static Pointers PointersOf(XElement reference) =>
        reference.Name.LocalName switch
        {
            "port" => new(InPort, CompRule.PortHasTarget, CompRule.PortHasOneTarget),
            "deletion" => new(InStep, CompRule.DeletionHasTarget, CompRule.DeletionHasOneTarget),
            "replacedBy" => new(InStep, CompRule.ReplacedByHasTarget, CompRule.ReplacedByHasOneTarget),
            "replacedElement" => new(
                InReplacedElement,
                CompRule.ReplacedElementHasTarget,
                CompRule.ReplacedElementHasOneTarget
            ),
            _ => new(InStep, CompRule.StepHasTarget, CompRule.StepHasOneTarget),
        };

    /// <summary>The name of the one attribute by which a reference points.</summary>
    private static string PointerOf(XElement reference)
    {
        var pointers = PointersOf(reference);
        var given = Array.FindAll(pointers.Names, name => reference.Own(name) is not null);
        if (given.Length == 1)
            return given[0];

        var subject = $"The {reference.Describe()}";
        if (given.Length == 0)
        {
            var lack = $"{subject} points to nothing. Give it one of {Words.Alternatives(pointers.Names)}.";
            throw new CompException(pointers.AtLeastOne, reference, lack);
        }
        var excess = $"{subject} has {string.Join(" and ", given)}. Keep one of them.";
        throw new CompException(pointers.AtMostOne, reference, excess);
    }

    private static XElement SubmodelOf(XElement replacement, CompModel model)
    {
        var isReplacedBy = replacement.IsComp("replacedBy");
        if (replacement.Own("submodelRef") is not { } id)
        {
            throw new CompException(
                isReplacedBy ? CompRule.ReplacedByNamesSubmodel : CompRule.ReplacedElementNamesSubmodel,
                replacement,
                $"The {replacement.Describe()} does not say which submodel it points into. Add a submodelRef."
            );
        }
        return model.FindSubmodel(id)
            ?? throw new CompException(
                isReplacedBy ? CompRule.ReplacedBySubmodelExists : CompRule.ReplacedElementSubmodelExists,
                replacement,
                $"The {replacement.Describe()} points into '{id}', which is no submodel of {model}."
            );
    }

    private static Target DeletionOf(XElement replacement, XElement submodel)
    {
        var id = replacement.Own("deletion");
        if (submodel.Deletions().FirstOrDefault(deletion => deletion.Own("id") == id) is { } found)
            return Itself(found);
        var message =
            $"The {replacement.Describe()} stands for '{id}', "
            + $"which is no deletion of the {submodel.Describe()}.";
        throw new CompException(CompRule.ReplacedDeletionExists, replacement, message);
    }

    /// <summary>One that stands outside the list of a model has no instance.</summary>
    private static bool IsSubmodel(XElement element) =>
        CompFile.Holding(element).Models.Exists(model => model.Submodels.Contains(element));

    private static Target Itself(XElement element)
    {
        var place = new Place([], element);
        return new Target(place, place);
    }

    private static XElement FindNamed(XElement reference, CompModel model)
    {
        var pointer = PointerOf(reference);
        var name = reference.Own(pointer)!;
        return pointer switch
        {
            "portRef" => model.FindPort(name) ?? throw Missing(CompRule.PortExists, "port"),
            "unitRef" => model.FindUnit(name) ?? throw Missing(CompRule.UnitExists, "unit definition"),
            "idRef" => model.Find(name) ?? throw Missing(CompRule.IdExists, "id"),
            _ => model.FindByMetaId(name) ?? throw Missing(CompRule.MetaIdExists, "metaid"),
        };

        CompException Missing(CompRule rule, string kind) =>
            new(
                rule,
                reference,
                $"The {reference.Describe()} points to the {kind} '{name}', which {model} lacks."
            );
    }

    private Target Resolve(XElement reference, CompModel model)
    {
        if (reference.IsComp("port"))
            return Step(reference, model);
        if (reference.IsComp("deletion"))
            return StepInto(reference.Parent!.Parent!, reference);

        var submodel = SubmodelOf(reference, model);
        return PointerOf(reference) == "deletion"
            ? DeletionOf(reference, submodel)
            : StepInto(submodel, reference);
    }

    private Target StepInto(XElement submodel, XElement reference) =>
        Step(reference, library.ModelOf(submodel)).Within([submodel]);

    private Target Step(XElement reference, CompModel model)
    {
        var named = FindNamed(reference, model);
        var target = Itself(named);
        if (named.IsComp("port"))
            target = target with { Final = FollowPort(named, reference, model) };
        if (reference.NextStep() is not { } next)
            return target;

        if (IsSubmodel(target.Element))
            return StepInto(target.Element, next).Within(target.Final.Submodels);
        var message =
            $"The {reference.Describe()} goes on into the {target.Element.Describe()}, which is no submodel.";
        throw new CompException(CompRule.StepGoesIntoSubmodel, reference, message);
    }

    private Place FollowPort(XElement port, XElement reference, CompModel model)
    {
        if (!reference.IsComp("port"))
            return Follow(port, model).Final;
        var message =
            $"The {reference.Describe()} points to a port of its own model. Point to the element itself.";
        throw new CompException(CompRule.PortHasTarget, reference, message);
    }
}
