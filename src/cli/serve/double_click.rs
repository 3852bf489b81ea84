//! Whether the program was started from a file manager.

/// Windows then makes a console for this process alone; in a terminal, the shell shares it.
#[cfg(windows)]
pub fn was_double_clicked() -> bool {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetConsoleProcessList(list: *mut u32, count: u32) -> u32;
    }

    let mut processes = [0u32; 2];
    // SAFETY: the list has room for as many ids as the call is told.
    unsafe { GetConsoleProcessList(processes.as_mut_ptr(), 2) == 1 }
}

#[cfg(not(windows))]
pub fn was_double_clicked() -> bool {
    false
}
