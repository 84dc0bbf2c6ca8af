using System.Security.Cryptography;
using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>
/// The rules of comp that need references followed. Each model of the file is checked by itself. If the log
/// then has no error, from these rules or from any that ran before, the flat model is made and checked too.
/// </summary>
internal sealed class CompRules
{
    private readonly CompFile file;
    private readonly ModelLibrary library;
    private readonly Hierarchy hierarchy;
    private readonly References references;
    private readonly CompFindings findings;

    private CompRules(CompFile file, ModelLibrary library, CompFindings findings)
    {
        this.file = file;
        this.library = library;
        this.findings = findings;
        hierarchy = new Hierarchy(library);
        references = new References(library);
    }

    public static void Validate(Document document, DiagnosticLog log, CancellationToken cancellation)
    {
        if (CompFile.Open(document) is not { } file)
            return;

        var library = new ModelLibrary(file, cancellation);
        var findings = new CompFindings(file, log);
        new CompRules(file, library, findings).CheckFile(cancellation);
        if (file.Main is { Submodels.Count: > 0 } main && !findings.HasErrors)
            findings.Try(() => new FlatModelRules(document, library, findings).Check(main, cancellation));
    }

    private void CheckFile(CancellationToken cancellation)
    {
        foreach (var external in file.Externals)
            findings.Try(() => CheckExternal(external));
        foreach (var model in file.Models)
        {
            cancellation.ThrowIfCancellationRequested();
            CheckModel(model);
        }
    }

    private void CheckExternal(XElement external)
    {
        library.ModelOfExternal(external);
        if (external.Own("md5") is not { } stated)
            return;

        // The package prescribes MD5, to notice a change and not for secrecy.
#pragma warning disable CA5351, CA1850, CA1872
        using var md5 = MD5.Create();
        var actual = BitConverter.ToString(md5.ComputeHash(library.FileOf(external).Bytes)).Replace("-", "");
#pragma warning restore CA5351, CA1850, CA1872
        if (actual.Equals(stated, StringComparison.OrdinalIgnoreCase))
            return;
        var message = $"The file '{external.Own("source")}' has changed since its md5 was noted here.";
        findings.Add(CompRule.SourceMatchesChecksum, external, message, DiagnosticSeverity.Warning);
    }

    private void CheckModel(CompModel model)
    {
        foreach (var submodel in model.Submodels)
        {
            findings.Try(() => library.ModelOf(submodel));
            findings.Try(() => References.Factor(submodel, "timeConversionFactor", model));
            findings.Try(() => References.Factor(submodel, "extentConversionFactor", model));
        }
        foreach (var replacement in model.Replacements.Where(ReplacesElement))
            findings.Try(() => References.Factor(replacement, "conversionFactor", model));

        if (!findings.Try(() => hierarchy.RequireSound(model)))
            return;
        foreach (var deletion in model.Deletions)
            findings.Try(() => references.Follow(deletion, model));
        foreach (var replacement in model.Replacements)
            findings.Try(() => CheckClasses(replacement, model));
        CheckTargetsDiffer(model.Ports, model, CompRule.PortTargetsDiffer);
        CheckTargetsDiffer(model.Replacements.Where(ReplacesElement), model, CompRule.ReplacedElementsDiffer);
    }

    private static bool ReplacesElement(XElement replacement) =>
        replacement.IsComp("replacedElement") && replacement.Own("deletion") is null;

    private void CheckClasses(XElement replacement, CompModel model)
    {
        var target = references.Follow(replacement, model).Element;
        if (replacement.Own("deletion") is not null)
            return;

        var isReplacedBy = replacement.IsComp("replacedBy");
        var newer = isReplacedBy ? target : replacement.Owner();
        var older = isReplacedBy ? replacement.Owner() : target;
        References.RequireSameClass(replacement, newer, older);
        if (older.Name.Package() is not null)
            findings.RequireName("id", CompRule.ReplacementHasPackageId, replacement, newer, older);
    }

    private void CheckTargetsDiffer(IEnumerable<XElement> pointers, CompModel model, CompRule rule)
    {
        Dictionary<Place, XElement> firsts = [];
        foreach (var pointer in pointers)
            findings.Try(() => Claim(pointer));

        void Claim(XElement pointer)
        {
            var place = references.Follow(pointer, model).Final;
            if (firsts.TryAdd(place, pointer))
                return;
            var message =
                $"The {pointer.Describe()} points to the {place.Element.Describe()}, "
                + $"and so does the one {findings.PlaceOf(firsts[place])}. Keep one of them.";
            findings.Add(rule, pointer, message);
        }
    }
}
