//! Unwind directives for DWARF and for Windows, derived from what a routine does to the stack.

pub const CALLEE_SAVED: [&str; 6] = ["rbx", "rbp", "r12", "r13", "r14", "r15"];

/// What an instruction does to the stack.
#[derive(Clone, Copy)]
enum Effect<'a> {
    /// It grows by so many bytes, which may hold a register that must be kept.
    Grows(i32, Option<&'a str>),
    /// The last growth is undone.
    Shrinks(i32),
    Returns,
    None,
}

fn effect(instruction: &str) -> Effect<'_> {
    let bytes = |text: &str| text.parse::<i32>().expect("a frame has a fixed size");
    match instruction.split([' ', ',']).collect::<Vec<_>>()[..] {
        ["push", register, ..] => {
            Effect::Grows(8, CALLEE_SAVED.contains(&register).then_some(register))
        }
        ["sub", "rsp", "", size] => Effect::Grows(bytes(size), None),
        ["pop", _] => Effect::Shrinks(8),
        ["add", "rsp", "", size] => Effect::Shrinks(bytes(size)),
        ["ret"] => Effect::Returns,
        _ => Effect::None,
    }
}

/// The stack of a routine so far.
#[derive(Default)]
struct Stack<'a> {
    growths: Vec<(i32, Option<&'a str>)>,
    /// Windows describes a prologue and nothing after it. So each later change that is no part of
    /// the epilogue ends a region, and the next begins with the stack as it stands. Outside a region
    /// Windows assumes an empty stack.
    in_region: bool,
    in_prologue: bool,
}

impl<'a> Stack<'a> {
    /// The bytes from the stack pointer to the caller's.
    fn depth(&self) -> i32 {
        8 + self.growths.iter().map(|growth| growth.0).sum::<i32>()
    }

    /// The directives for DWARF after an instruction.
    fn follow(&mut self, effect: Effect<'a>) -> String {
        let note = match effect {
            Effect::Grows(bytes, register) => {
                self.growths.push((bytes, register));
                register.map(|register| format!("; .cfi_offset {register}, -{}", self.depth()))
            }
            Effect::Shrinks(bytes) => {
                let (grown, register) = self.growths.pop().expect("the stack has grown");
                assert_eq!(bytes, grown, "the stack shrinks as it grew");
                register.map(|register| format!("; .cfi_restore {register}"))
            }
            Effect::Returns | Effect::None => {
                assert!(
                    self.growths.is_empty(),
                    "a routine returns with its stack unbalanced"
                );
                return String::new();
            }
        };
        format!(
            ".cfi_def_cfa_offset {}{}",
            self.depth(),
            note.unwrap_or_default()
        )
    }

    /// Those for Windows, after [`Self::follow`]. The `rest` of the routine comes next.
    fn for_windows(&mut self, effect: Effect<'a>, rest: &[Effect<'a>]) -> String {
        let after_pops = rest.iter().find(|next| !matches!(next, Effect::Shrinks(8)));
        if let (Effect::Shrinks(_), Some(Effect::Returns)) = (effect, after_pops) {
            return String::new();
        }
        let (mut directives, mut described) = (Vec::new(), self.growths.len().saturating_sub(1));
        if !self.in_prologue {
            directives.extend(self.in_region.then(|| ".seh_endproc".to_owned()));
            (self.in_region, described) = (!self.growths.is_empty(), 0);
            directives.extend(self.in_region.then(|| ".seh_proc {this}".to_owned()));
        }
        directives.extend(self.growths[described..].iter().map(|growth| match growth {
            (_, Some(register)) => format!(".seh_pushreg {register}"),
            (bytes, None) => format!(".seh_stackalloc {bytes}"),
        }));
        self.in_prologue = self.in_region && matches!(rest, [Effect::Grows(..), ..]);
        directives
            .extend((self.in_region && !self.in_prologue).then(|| ".seh_endprologue".to_owned()));
        directives.join("; ")
    }
}

/// The lines as `routine!` takes them, with directives after each instruction that moves the stack
/// pointer. The stack must be as deep at a jump as at its label, which holds for every routine.
pub fn annotated(lines: &[String]) -> Vec<String> {
    let effects = Vec::from_iter(lines.iter().flat_map(|line| line.split("; ")).map(effect));
    let (mut stack, mut done) = (Stack::default(), 0);
    let mut annotated = vec![r#"[".cfi_startproc"]"#.to_owned()];
    for line in lines {
        let mut pending = Vec::new();
        for instruction in line.split("; ") {
            pending.push(instruction);
            let effect = effects[done];
            done += 1;
            if !matches!(effect, Effect::None) {
                let (dwarf, windows) = (
                    stack.follow(effect),
                    stack.for_windows(effect, &effects[done..]),
                );
                annotated.push(format!("{:?}", std::mem::take(&mut pending).join("; ")));
                if !(dwarf.is_empty() && windows.is_empty()) {
                    annotated.push(format!("[{dwarf:?}, {windows:?}]"));
                }
            }
        }
        if !pending.is_empty() {
            annotated.push(format!("{:?}", pending.join("; ")));
        }
    }
    annotated.push(r#"[".cfi_endproc"]"#.to_owned());
    annotated
}

#[test]
fn a_push_after_the_prologue_has_a_region_of_its_own() {
    let lines = [
        "push rbx; sub rsp, 16; nop; push rax; nop; pop rdx; nop; add rsp, 16; pop rbx; ret".into(),
    ];
    let for_windows = |line: &String| {
        Some(
            line.split_once("\", \"")?
                .1
                .trim_end_matches("\"]")
                .replace(".seh_", ""),
        )
    };
    assert_eq!(
        Vec::from_iter(annotated(&lines).iter().filter_map(for_windows)),
        [
            "proc {this}; pushreg rbx",
            "stackalloc 16; endprologue",
            "endproc; proc {this}; pushreg rbx; stackalloc 16; stackalloc 8; endprologue",
            "endproc; proc {this}; pushreg rbx; stackalloc 16; endprologue",
            "",
            "",
            "endproc",
        ]
    );
}
