// Runs in QuickJS, ahead of the runtime. It removes the globals that are beyond ES2023, which V8 may lack.

for (const name of ["Float16Array", "InternalError", "Iterator"]) Reflect.deleteProperty(globalThis, name);

export {};
