/** The bundler embeds hook.cmake as text. */
declare const text: string;
export default text;
