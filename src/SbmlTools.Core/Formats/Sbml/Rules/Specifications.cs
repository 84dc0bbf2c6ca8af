namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// A document follows one version of SBML core and some packages. An entry of a rule table names the
/// specifications that have it, and holds for a document that follows any of them.
/// </summary>
[Flags]
internal enum Specifications
{
    None = 0,
    L1V1 = 1 << 0,
    L1V2 = 1 << 1,
    L2V1 = 1 << 2,
    L2V2 = 1 << 3,
    L2V3 = 1 << 4,
    L2V4 = 1 << 5,
    L2V5 = 1 << 6,
    L3V1 = 1 << 7,
    L3V2 = 1 << 8,
    Fbc1 = 1 << 9,
    Fbc2 = 1 << 10,
    Fbc3 = 1 << 11,
    Groups = 1 << 12,
    Qual = 1 << 13,
    Comp = 1 << 14,

    Level1 = L1V1 | L1V2,
    Level2 = L2V1 | L2V2 | L2V3 | L2V4 | L2V5,
    Level3 = L3V1 | L3V2,
    AllLevels = Level1 | Level2 | Level3,
    BeforeLevel3 = Level1 | Level2,
    BeforeL3V2 = BeforeLevel3 | L3V1,
    SinceLevel2 = Level2 | Level3,
    SinceL2V2 = SinceLevel2 & ~L2V1,
    SinceL2V3 = SinceL2V2 & ~L2V2,
    SinceL2V4 = SinceL2V3 & ~L2V3,
    SinceL2V5 = L2V5 | Level3,
    LaterLevel2 = Level2 & ~L2V1,
    SinceFbc2 = Fbc2 | Fbc3,
    Fbc = Fbc1 | SinceFbc2,
}
