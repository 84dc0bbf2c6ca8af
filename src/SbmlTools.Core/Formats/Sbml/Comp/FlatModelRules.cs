using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>
/// The rules that show only when the submodels are put together, such as two rules for one variable.
/// </summary>
internal sealed class FlatModelRules(Document document, ModelLibrary library, CompFindings findings)
{
    private readonly References references = new(library);

    /// <summary>
    /// The parts that have a replacedBy, or that a port, deletion or replacement points to directly.
    /// </summary>
    private readonly HashSet<Part> claimed = [];

    /// <summary>Several elements may be replaced by one, which counts as one claim.</summary>
    private readonly HashSet<Part> replacing = [];

    /// <exception cref="CompException">The model cannot be flattened.</exception>
    public void Check(CompModel main, CancellationToken cancellation)
    {
        var flattener = new Flattener(main, library, cancellation);
        foreach (var instance in flattener.Instances)
            CheckInstance(instance);
        if (findings.HasErrors)
            return;

        var bytes = flattener.Write(new DiagnosticLog(path: null));
        foreach (var dangling in flattener.DanglingReferences())
            findings.Add(dangling);
        ReportErrorsOf(bytes, main.Submodels[0].Parent!, cancellation);
    }

    private void CheckInstance(Instance instance)
    {
        var model = instance.Model;
        foreach (var pointer in model.Ports.Concat(model.Deletions))
            Claim(instance[references.Follow(pointer, model).Direct], pointer);
        foreach (var replacement in model.Replacements.Where(one => one.Own("deletion") is null))
            CheckReplacement(replacement, instance);
    }

    private void CheckReplacement(XElement replacement, Instance instance)
    {
        var target = references.Follow(replacement, instance.Model);
        var isReplacedBy = replacement.IsComp("replacedBy");
        var direct = instance[target.Direct];
        if (!isReplacedBy || replacing.Add(direct))
            Claim(direct, replacement);
        if (isReplacedBy)
            Claim(instance[replacement.Owner()], replacement);

        var newer = isReplacedBy ? target.Element : replacement.Owner();
        var older = isReplacedBy ? replacement.Owner() : target.Element;
        findings.RequireName("id", CompRule.ReplacementHasId, replacement, newer, older);
        findings.RequireName("metaid", CompRule.ReplacementHasMetaId, replacement, newer, older);
    }

    private void Claim(Part part, XElement pointer)
    {
        if (claimed.Add(part))
            return;
        var message =
            $"The {part.Element.Describe()} is claimed by a {pointer.Name.LocalName}, and by another port, "
            + "deletion or replacement too. Point to its port, or to the element that replaces it, instead.";
        findings.Add(CompRule.ElementIsClaimedOnce, pointer, message);
    }

    /// <summary>The flat model is in no file, so its errors are placed on the list of submodels.</summary>
    private void ReportErrorsOf(byte[] bytes, XElement submodels, CancellationToken cancellation)
    {
        var origin = document.Origin with { IsDerived = true };
        var content = document.Format.Read(bytes, origin, origin.NewLog(), cancellation);
        var flat = new Document(document.Format, bytes, content) { Diagnostics = [], Notices = [] };
        var log = origin.NewLog();
        document.Format.Validate(flat, log, cancellation);

        var errors = log.Entries.Where(entry => entry.TypedSeverity == DiagnosticSeverity.Error).ToList();
        if (errors.Count > 0 && !findings.HasErrors)
        {
            var message = "The model is not valid once its submodels are put together.";
            findings.Add(CompRule.FlatModelIsValid, submodels, message);
        }
        foreach (var error in errors)
        {
            findings.Log.AddRule(
                error.Rule ?? error.Code,
                DiagnosticSeverity.Error,
                $"In the flat model: {error.Message}",
                submodels.Position(),
                error.ElementId,
                error.TypedCode
            );
        }
    }
}
