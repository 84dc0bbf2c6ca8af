namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>The rules of comp that are about references, under libSBML's numbers.</summary>
internal enum CompRule
{
    IdsDiffer = 1010301,

    SourceIsGiven = 1020303,
    SourceIsLevel3 = 1020304,
    SourceHasNamedModel = 1020305,
    SourceMatchesChecksum = 1020306,
    SourcesFormNoCycle = 1020310,

    SubmodelHasIdAndModel = 1020607,
    ModelExists = 1020615,
    ModelIsNotItsOwnSubmodel = 1020616,
    SubmodelsFormNoCycle = 1020617,
    TimeFactorIsParameter = 1020622,
    ExtentFactorIsParameter = 1020623,

    PortExists = 1020701,
    IdExists = 1020702,
    UnitExists = 1020703,
    MetaIdExists = 1020704,
    StepGoesIntoSubmodel = 1020705,
    StepHasTarget = 1020712,
    StepHasOneTarget = 1020713,
    ElementIsClaimedOnce = 1020714,

    PortHasTarget = 1020801,
    PortHasOneTarget = 1020802,
    PortTargetsDiffer = 1020804,

    DeletionHasTarget = 1020901,
    DeletionHasOneTarget = 1020902,

    ReplacedElementHasTarget = 1021001,
    ReplacedElementHasOneTarget = 1021002,
    ReplacedElementNamesSubmodel = 1021003,
    ReplacedElementSubmodelExists = 1021004,
    ReplacedDeletionExists = 1021005,
    ReplacementFactorIsParameter = 1021006,
    ReplacedElementsDiffer = 1021010,

    ReplacedByHasTarget = 1021101,
    ReplacedByHasOneTarget = 1021102,
    ReplacedByNamesSubmodel = 1021103,
    ReplacedBySubmodelExists = 1021104,

    ReplacementHasSameClass = 1021201,
    ReplacementHasId = 1021202,
    ReplacementHasMetaId = 1021203,
    ReplacementHasPackageId = 1021204,

    SourceCanBeRead = 1090101,
    SourceHasModel = 1090102,
    ModelCanBeFlattened = 1090104,
    FlatModelIsValid = 1090105,
    PackageCanBeFlattened = 1090110,
}
